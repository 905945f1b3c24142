# shellcheck shell=bash
# Sourced by the scripts that were written against a release's tools. Each prints one fact a line, and every later tool must
# print them all too. Plans, predictions and intervals may improve, so only their names are facts.
set -euo pipefail

# run NAME ARGUMENT...: runs gtdsl. The output goes to a file called NAME.
run() {
  local code=0
  gtdsl "${@:2}" > "$1" 2> /dev/null || code=$?
  echo "$1 exits with $code"
}

# flags COMMAND...: those that its help lists.
flags() { "$@" --help | grep -oE '^ +--[a-z-]+' | sed "s/^ */$* takes /"; }

lines() { awk '{ print FILENAME, FNR, $0 }' "$1"; }
columns() { head -n 1 "$1" | tr ',' '\n' | sed "s/^/$1 has the column /"; }

# cells FILE: each cell of a CSV file, by its row and its column's name, so that columns may be added.
cells() {
  awk -F , '
    NR == 1 { split($0, heading); next }
    { for (column = 1; column <= NF; column++) print FILENAME, NR, heading[column], $column }
    END { print FILENAME, "has", NR, "lines" }' "$1"
}

# names FILE [FILTER]: the names in a JSON file, or in what that jq filter leaves of it.
names() { jq -r --arg file "$1" "${2:-.}"' | paths | map(strings) | "\($file) has \(join("."))"' "$1" | sort -u; }

# values FILE FILTER: what that jq filter gives.
values() { jq -r --arg file "$1" "\"\(\$file) gives \($2 | tojson)\"" "$1"; }

# Goes to a copy of the files that the script had written up to here, when it ran on the release.
go_to_stored_files() {
  local copy
  copy=$(mktemp -d -p ..)
  cp -r "$RELEASE_FILES/." "$copy"
  cd "$copy"
}
