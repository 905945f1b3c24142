#!/usr/bin/env bash
# CSharpier owns the layout, since it wraps lines; dotnet format checks the rest.
source "$(dirname "$0")/../common.sh"

dotnet tool restore
dotnet csharpier check .
dotnet format style --verify-no-changes --no-restore
dotnet format analyzers --verify-no-changes --no-restore

# The browser tests need Chromium, so they are not in the solution.
dotnet format style tests/GtDsl.Browser.Tests --verify-no-changes
dotnet format analyzers tests/GtDsl.Browser.Tests --verify-no-changes --no-restore
