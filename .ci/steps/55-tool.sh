#!/usr/bin/env bash
# Installs the packed gtdsl tool, and decodes real files with it.
source "$(dirname "$0")/../common.sh"

pack
install_tool GtDsl.Cli tool
cd "$work"

say "an example plate"
example=$root/examples/LabMatrix
quietly tool/gtdsl decode --design "$example/pools.csv" --results "$example/results.csv" --format csv
logged "^sample,S07,positive"

say "a signal ends a merge"
rm -f shard.json
mkfifo shard.json
tool/gtdsl simulate --merge shard.json &
merge=$!
# Opening the pipe waits until the merge reads it, and holding it open keeps the merge waiting.
timeout 60 bash -c "exec 3> shard.json; kill -TERM $merge; tail --pid $merge -f /dev/null" || fail "the merge went on"
code=0
wait "$merge" || code=$?
[ "$code" = 143 ] || fail "a merge that was sent SIGTERM ended with $code"

if [ -z "${GTDSL_LAB_DATA:-}" ]; then
  say "skipped P-BEST: GTDSL_LAB_DATA is not set"
  exit 0
fi

say "P-BEST's real readout"
expected="3 kind,name,call pool,31,unexplained sample,72,positive sample,142,positive "
for design in matrix.csv pooling384_48_by_pool.txt pooling384_48_by_sample.txt; do
  code=0
  tool/gtdsl decode --design "$GTDSL_LAB_DATA/pbest/$design" --results "$GTDSL_LAB_DATA/pbest/two-carriers.csv" \
    --ct-cutoff 40 --format csv > calls.csv 2> /dev/null || code=$?
  calls=$(grep -v negative calls.csv | sed 's/sample_//' | tr '\n' ' ')
  [ "$code $calls" = "$expected" ] || fail "P-BEST as $design gave $code $calls"
done
