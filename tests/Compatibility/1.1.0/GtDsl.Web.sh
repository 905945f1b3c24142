#!/usr/bin/env bash
# The requests that release 1.1.0's page sends, replayed against the gtdsl-web that this starts. Never adapt them to a later one.
source "$(dirname "$0")/../facts.sh"
source "$(dirname "$0")/lab-files.sh"

flags gtdsl-web
exec 3< <(exec gtdsl-web --no-browser --port 0)
server=$!
trap 'kill "$server"' EXIT
read -r -t 60 line <&3
address=${line##* }
origin=${address%/*/}

# request NAME ROUTE CURL-OPTION...: the body goes to a file called NAME.
request() {
  curl --silent --noproxy '*' --max-time 120 --output "$1" \
    --write-out "$1 has status %{http_code} and type %{content_type}\n" "${@:3}" "$address$2"
}

# post NAME JOB JSON
post() { request "$1" "api/$2" --header "Origin: $origin" --header "Content-Type: application/json" --data-binary "$3"; }

# ask NAME JOB JSON: NAME gets the reply's last line, which follows the reports of progress.
# A recipe's arguments are left out of the names, since they depend on the plan.
ask() {
  post "$1.lines" "${@:2}"
  tail -n 1 "$1.lines" > "$1"
  [[ $(< "$1") == "{"* ]] || { echo "api/$2 answered: $(< "$1")" >&2; exit 1; }
  names "$1" 'del(.. | .recipe?.arguments?[]?)'
}

# upload FILE [ANSWERS]
upload() {
  jq -n --arg name "$1" --rawfile text "$1" --argjson answers "${2:-"{}"}" '{file: {$name, content: ($text | @base64)}, $answers}'
}

# download REPLY FILTER FILE: saves a file that the reply holds.
download() { jq -j "$2.content | @base64d" "$1" > "$3"; }

request page ""
request index index.html
request no-page absent.html
post no-job absent '{}'
post not-json plan '{'

request catalogue catalogue.json
names catalogue
jq -r '.settings | to_entries[] | .key as $subject | .value[] | "\($subject) takes \(.option) \("", .choices[].value)"' catalogue

ask example example '{}'
form='"samples": "48", "largestPool": "16", "maxError": "5"'
ask by-count plan "{$form"', "expect": "count", "positives": "1", "prevalence": "1", "sensitivity": "100", "specificity": "100"}'
ask by-prevalence plan "{$form"', "expect": "prevalence", "prevalence": "1", "sensitivity": "99.5", "specificity": "99.9"}'
ask no-plan plan '{"samples": "many", "expect": "count"}'

recipe='"recipe": {"family": "reedSolomon", "arguments": {"Items": 25, "TestsPerItem": 3, "FieldSize": 5}, "seed": 0}'
bench='"bench": {"--volume": "5", "--destination-wells": "48", "--well-order": "rows"}'
pooling="{$recipe, $bench, \"design\": null, \"samples\": $(upload rack.csv), \"names\": \"\", \"namesAnswers\": {}}"
layout='.result.design | [.fingerprint, .poolsOf, (.samples, .pools | .names, .plates, .wells)]'
ask pool pool "$pooling"
values pool "$layout"
download pool .result.designFile design.csv
ask worklist worklist "$pooling"
download worklist .result worklist.csv
cells worklist.csv
ask plate-map plate-map "$pooling"

pasted='"names": "ann\nbo\ncy\ndi"'
question='.refusal.question | [.subject, .option]'
ask too-few pool "{$recipe, $pasted}"
values too-few "$question"
ask pasted pool "{$recipe, $pasted"', "namesAnswers": {"--spare-places": "drop"}}'
values pasted "$layout"

reading='{"--ct-cutoff": "38", "--target": "Virus", "--control-target": "IC"}'
calls='.result | [(.byCall | .positive, .unresolved, .negative | sort), [.samples[].call], [.pools[].result], .hasProbabilities]'

# decode NAME RESULTS-FILE [JSON]: the JSON overrides fields of the request.
decode() {
  ask "$1" decode "$(jq -n --argjson design "$(upload design.csv)" --argjson results "$(upload "$2" "$reading")" \
    --argjson changes "${3:-"{}"}" \
    '{$design, $results, retests: null, typedRetests: [], assay: {allowsForErrors: false}, isAssayEntered: false} + $changes')"
  values "$1" "$calls"
}
decode one one-run.csv
download one .result.files.csv calls.csv
columns calls.csv
decode unexplained unexplained-run.csv
decode retested several-run.csv "{\"retests\": $(upload retests.csv)}"
decode typed several-run.csv '{"typedRetests": [{"sample": 22, "result": "negative"}]}'
decode weighed one-run.csv \
  '{"assay": {"allowsForErrors": true, "sensitivity": "95", "specificity": "99", "prevalence": "2", "maxCallError": "2"}}'
ask no-cutoff decode "{\"design\": $(upload design.csv), \"results\": $(upload one-run.csv '{"--target": "Virus"}')}"
values no-cutoff "$question"

go_to_stored_files
decode stored several-run.csv
ask stored-pool pool "{\"design\": $(upload design.csv)}"
values stored-pool "$layout"
ask stored-example decode "$(jq -c .result.decode example)"
values stored-example '.result.byCall.positive | sort'
