#!/usr/bin/env bash
# A script written against release 1.1.0's gtdsl. Never adapt it to a later one.
source "$(dirname "$0")/../facts.sh"
source "$(dirname "$0")/lab-files.sh"

for command in plan design decode simulate figures; do flags gtdsl "$command"; done
assay=(--sensitivity 0.95 --specificity 0.99)

run plan.json plan --items 48 --defectives 1 "${assay[@]}" --seed 2 --format json
names plan.json
run plan.csv plan --items 48 --prevalence 0.02 "${assay[@]}" --max-false-negative-rate 0.2 --format csv
columns plan.csv
run search.json plan --items 30 --defectives 2 --max-error-probability 0 --out found.csv --threads 1 --format json
names search.json

# A design file's origin is a note for people.
design_lines() { lines "$1" | grep -v " origin,"; }

code=(--family reed-solomon --tests-per-item 3 --field-size 5)
run design.json design --samples rack.csv "${code[@]}" --out design.csv --worklist robot.csv --plate-map map.html \
  --volume 5 --destination-wells 48 --well-order rows --format json
names design.json
design_lines design.csv
cells robot.csv
run seeded.txt design --items 40 --family near-regular --items-per-test 4 --seed 5 --out seeded.csv
design_lines seeded.csv
run named.txt design --from seeded.csv --samples rack.csv --spare-places drop --out named.csv
design_lines named.csv

# worklist FORMAT OPTION...
worklist() {
  run "$1.txt" design --samples rack.csv "${code[@]}" --out "$1-design.csv" --worklist "$1.csv" --worklist-format "$@"
}
worklist tecan --source-labware Tubes --liquid-class Water
lines tecan.csv
worklist echo --volume 0.5 --source-wells 384
cells echo.csv
worklist opentrons
worklist epmotion

# decode NAME OPTION...: in both forms that are for programs.
decode() {
  run "$1.json" decode --design design.csv "${@:2}" --format json
  names "$1.json" 'del(.probabilities[]?, .suspectPools[]?)'
  values "$1.json" '[.positive, .unresolved, .negativeCount, .positivePools, .unexplainedPools, .poolsWithoutResult]'
  values "$1.json" '[.failedControls, .contradictingRetests, .target, .fingerprint]'
  run "$1.csv" decode --design design.csv "${@:2}" --format csv
  columns "$1.csv"
  cut -d , -f 1-3 "$1.csv" | sed "s/^/$1.csv lists /"
}
reading=(--ct-cutoff 38 --target Virus --control-target IC)
decode one --results one-run.csv "${reading[@]}"
values one.json '[.controls[] | [.name, .well, .kind, .passed]]'
decode several --results several-run.csv "${reading[@]}"
values several.json '.mostLikely | [.sets, .proven, .complete]'
decode unexplained --results unexplained-run.csv "${reading[@]}"
decode contaminated --results contaminated-run.csv "${reading[@]}"
decode unchecked --results contaminated-run.csv "${reading[@]}" --controls ignore
decode retested --results several-run.csv "${reading[@]}" --retests retests.csv
decode contradicted --results one-run.csv "${reading[@]}" --retests contradicting-retests.csv
decode weighed --results one-run.csv "${reading[@]}" "${assay[@]}" --prevalence 0.02 --max-call-error 0.02 --seed 3
values weighed.json '.probabilities | map_values(. * 10 | round)'
run listed.txt decode --design design.csv --results several-run.csv "${reading[@]}" --retest-list retest-list.csv
columns retest-list.csv

counts='[.rows[] | [.decoder, .trials, .success_rate, .mean_false_positives, .mean_false_negatives, .stopped_trials // 0]]'
fresh=(--items 200 --defectives 4 --tests-per-item 5..6 --items-per-test 25 --trials 200 --seed 3)
exact=("${fresh[@]}" --decoders "dd,smallest")
noisy=("${fresh[@]}" --decoders "comp,dd,bp" --sensitivity "0.9,0.95" --specificity 0.99)
matrix=(--design design.csv --prevalence 0.05 --trials 200 --decoders "scomp,bp" --sensitivity "1:0.99,10:0.9")

# simulate NAME OPTION...
simulate() {
  run "$1.json" simulate "${@:2}" --format json
  names "$1.json"
  values "$1.json" "$counts"
}
simulate matrix "${matrix[@]}" --chart errors.svg
simulate exact "${exact[@]}" --shard 1/2 --out exact-first.json
run noisy.csv simulate "${noisy[@]}" --shard 1/2 --out noisy-first.json --checkpoint checkpoint.json --format csv
columns noisy.csv
values exact-first.json '[.format, .version]'
values noisy-first.json '[.format, .version]'
run jobs.json simulate "${noisy[@]}" --slurm study --jobs 2 --format json
names jobs.json
(cd study && SLURM_ARRAY_TASK_ID=1 bash task.sh 2> /dev/null)

run no-file decode --design absent.csv --results one-run.csv
run no-cutoff decode --design design.csv --results one-run.csv --target Virus
run no-option decode --design design.csv
run no-assay simulate "${fresh[@]}" --sensitivity 1.5
run no-force design --from seeded.csv --out named.csv

go_to_stored_files
decode stored --results several-run.csv "${reading[@]}" --match wells
for design in design seeded named; do
  run "$design-copy.txt" design --from "$design.csv" --out "$design-copy.csv"
  design_lines "$design-copy.csv"
done
simulate found --design found.csv --defectives 2 --trials 100
run exact-rest.txt simulate "${exact[@]}" --shard 2/2 --out exact-rest.json
simulate exact-merged --merge exact-first.json exact-rest.json
run noisy-rest.txt simulate "${noisy[@]}" --shard 2/2 --out noisy-rest.json
simulate noisy-merged --merge noisy-first.json noisy-rest.json
simulate resumed "${noisy[@]}" --shard 1/2 --checkpoint checkpoint.json

# The tool is upgraded between an array's first task and its second.
echo 'program=(gtdsl)' >> study/settings.sh
(cd study && SLURM_ARRAY_TASK_ID=2 bash task.sh && bash merge.sh) > /dev/null 2>&1
simulate array --merge study/result.json
