#!/usr/bin/env bash
# The .NET analyzers, nullable references, and warnings as errors.
source "$(dirname "$0")/../common.sh"

dotnet build
dotnet build tests/Extras.slnx
