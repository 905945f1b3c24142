#!/usr/bin/env bash
# Runs every example that the build step made.
source "$(dirname "$0")/../common.sh"

cd "$work"
for project in "$root"/examples/*/; do
  name=$(basename "$project")
  say "$name"
  dotnet "$project/bin/Debug/net10.0/$name.dll" | tail -n 4
done
