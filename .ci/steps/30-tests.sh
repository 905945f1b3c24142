#!/usr/bin/env bash
# Every test, and then the decoders again on each path that a lesser processor takes.
source "$(dirname "$0")/../common.sh"

run_tests

say "the long tests, and those that need OR-Tools"
run_tests --no-build --filter Suite=Long
run_tests tests/GtDsl.CpSat.Tests

for switch in "${lesser_processors[@]}"; do
  say "the behavioural suite with $switch"
  run_tests tests/GtDsl.Tests --no-build --filter Suite=Behaviour --environment "$switch"
done
