#!/usr/bin/env bash
# CSharpier owns the layout, since it wraps lines; dotnet format checks the rest.
source "$(dirname "$0")/../common.sh"

dotnet tool restore
dotnet csharpier check .
dotnet format style --verify-no-changes --no-restore
dotnet format analyzers --verify-no-changes --no-restore
