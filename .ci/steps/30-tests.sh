#!/usr/bin/env bash
# Every test, and then the decoders again on each path that a lesser processor takes.
source "$(dirname "$0")/../common.sh"

run_tests

for switch in DOTNET_EnableAVX512 DOTNET_EnableAVX2 DOTNET_EnableHWIntrinsic; do
  say "the behavioural suite with $switch=0"
  run_tests tests/GtDsl.Tests --no-build --filter Suite=Behaviour --environment "$switch=0"
done
