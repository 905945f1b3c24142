#!/usr/bin/env bash
# CSharpier owns the layout, since it wraps lines; dotnet format checks the rest.
source "$(dirname "$0")/../common.sh"

dotnet tool restore
dotnet csharpier check .
for solution in GtDsl.sln tests/Extras.slnx; do
  dotnet format style "$solution" --verify-no-changes
  dotnet format analyzers "$solution" --verify-no-changes --no-restore
done
