#!/usr/bin/env bash
# A script written against release 1.0.0's gtdsl. Never adapt it to a later one.
source "$(dirname "$0")/../facts.sh"

for command in plan design decode simulate figures; do flags gtdsl "$command"; done

run plan.json plan --items 96 --defectives 2 --max-items-per-test 20 --format json
names plan.json
run plan.csv plan --items 1000 --defectives 5 --format csv
columns plan.csv

{ echo sample; seq -f 'S%02g' 25; } > samples.csv
run design.json design --samples samples.csv --tests-per-item 3 --field-size 5 --family reed-solomon \
  --out design.csv --worklist robot.csv --plate-map map.html --volume 10 --format json
names design.json
lines design.csv
lines robot.csv
run seeded.txt design --items 40 --tests-per-item 3 --items-per-test 8 --seed 5 --out seeded.csv
lines seeded.csv

# decode NAME POSITIVE-POOL...
decode() {
  { echo pool,Ct; for pool in $(seq 15); do
    if [[ " ${*:2} " == *" $pool "* ]]; then echo "$pool,29.5"; else echo "$pool,Undetermined"; fi
  done; } > results.csv
  run "$1.json" decode --design design.csv --results results.csv --ct-cutoff 38 --format json
  names "$1.json"
  values "$1.json" '[.positive, .unresolved, .unexplainedPools]'
  run "$1.csv" decode --design design.csv --results results.csv --ct-cutoff 38 --format csv
  lines "$1.csv"
}
decode one 1 6 11
decode several 1 2 3 6 7 8 11 12 13
decode unexplained 1 6 11 15

counts='[.rows[] | [.trials, .success_rate, .mean_false_positives, .mean_false_negatives]]'
experiment=(--items 500 --defectives 10 --tests-per-item 6..7 --items-per-test 35 --trials 400 --decoders "comp,dd,scomp")
run first.csv simulate "${experiment[@]}" --shard 1/2 --out first.json --format csv
run second.txt simulate "${experiment[@]}" --shard 2/2 --out second.json
run checkpointed.txt simulate "${experiment[@]}" --shard 1/2 --checkpoint checkpoint.json
run merged.json simulate --merge first.json second.json --format json
columns first.csv
names merged.json
values merged.json "$counts"

run no-file decode --design absent.csv --results results.csv
run no-option decode --design design.csv
run no-force design --items 40 --tests-per-item 3 --items-per-test 8 --out seeded.csv

go_to_stored_files
decode stored 1 6 11
run rest.txt simulate "${experiment[@]}" --shard 2/2 --out rest.json
run joined.json simulate --merge first.json rest.json --format json
values joined.json "$counts"
run resumed.json simulate "${experiment[@]}" --shard 1/2 --checkpoint checkpoint.json --format json
values resumed.json "$counts"
