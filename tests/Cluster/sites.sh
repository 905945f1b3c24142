#!/usr/bin/env bash
# Runs submit.sh at sites that a one-node Slurm without accounting can't be, on the stand-ins for Slurm's commands.
# Usage: bash sites.sh SCRATCH_FOLDER
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
export SITE=$1 PATH=$here/stand-ins:$PATH

# site NAME SHARDS: starts a case, with empty queues and a new job folder.
site() {
  name=$1 shards=$2
  rm -rf "$SITE"
  mkdir -p "$SITE/study"
  cp "$here/../../src/GtDsl/Experiments/Cluster/Scripts/submit.sh" "$SITE/study"
  printf 'shards=%s\nprogram=(true)\n' "$shards" > "$SITE/study/settings.sh"
  for cluster in local east west; do
    touch "$SITE/$cluster.queue"
    echo 100 > "$SITE/$cluster.last"
  done
}

fail() { cat "$SITE/log"; echo "FAILED: $name: $1" >&2; exit 1; }
submits() { bash "$SITE/study/submit.sh" "$@" > "$SITE/log" 2>&1 || fail "submit.sh $* failed"; }
stops() { if bash "$SITE/study/submit.sh" "$@" > "$SITE/log" 2>&1; then fail "submit.sh $* did not stop"; fi; }
says() { grep -qF -- "$1" "$SITE/log" || fail "expected $1"; }
shards_on() { awk '$2 != "N/A" { print $4 }' "$SITE/$1.queue" | sort -n; }
has_shards() { [ "$(shards_on "$1")" = "$(seq "$2" "$3")" ] || fail "$1 does not have shards $2 to $3, once each"; }
is_empty() { [ ! -s "$SITE/$1.queue" ] || fail "$1 has jobs"; }

# The cluster's last job must be a merge that waits for every array there.
merges_on() {
  local arrays
  arrays=$(awk '$2 != "N/A" && !seen[$1]++ { printf ":%s", $1 }' "$SITE/$1.queue")
  [ "$(awk 'END { print $4 }' "$SITE/$1.queue")" = "afterany$arrays" ] || fail "no merge on $1 waits for $arrays"
}

finish_jobs() {
  for shard in $(shards_on "$1"); do : > "$SITE/study/shards/$shard-of-$shards.json"; done
  : > "$SITE/$1.queue"
}

site "a limit on queued jobs" 1000
MAX_SUBMIT_JOBS=500 stops
says "Submitted 500 of 1000"
says "no room for 500 more"
has_shards local 1 500
MAX_SUBMIT_JOBS=500 stops
says "Submitted 0 of 1000 shards; 500 were queued"
finish_jobs local
MAX_SUBMIT_JOBS=500 stops
says "no room for the merge"
has_shards local 501 1000
finish_jobs local
MAX_SUBMIT_JOBS=500 submits
says "will write result.json"

site "a limit that no halving meets at once, and several offsets" 2500
MAX_SUBMIT_JOBS=1337 stops
has_shards local 1 1337
(($(wc -l < "$SITE/calls") <= 20)) || fail "sbatch was called too often"
finish_jobs local
MAX_SUBMIT_JOBS=1337 submits
has_shards local 1338 2500
merges_on local

site "a refusal that is no limit" 10
stops --partition=absent
says "invalid partition"
[ "$(wc -l < "$SITE/calls")" = 1 ] || fail "it was tried again"

site "a hidden partition, and a filter in the environment" 10
submits --partition=hidden
SQUEUE_PARTITION=main submits
has_shards local 1 10
merges_on local

for quiet in --quiet --qui -Q -HQ -QQH; do
  site "$quiet" 10
  submits "$quiet"
  submits "$quiet"
  has_shards local 1 10
  merges_on local
done
grep -q -- ' -H ' "$SITE/calls" || fail "the other letters were lost"

for east in "--clusters=east" "--clusters east" "-M east" "-Meast"; do
  site "$east" 10
  # shellcheck disable=SC2086
  submits $east
  [ "$(wc -l < "$SITE/study/submitted.txt")" = 3 ] || fail "the arrays do not have east's size"
  submits
  says "The jobs go to east"
  submits --clusters=west
  has_shards east 1 10
  merges_on east
  is_empty local
  is_empty west
done

site "a choice of clusters" 2500
SBATCH_CLUSTERS=east,west submits
has_shards east 1 2500
merges_on east
is_empty west

site "a job of the same number on another cluster" 3
submits --clusters=west
mv "$SITE/west.queue" "$SITE/local.queue"
: > "$SITE/west.queue"
SLURM_CLUSTERS=east submits
has_shards east 1 3

site "a queue that can't be read" 10
submits
CONTROLLER_IS_DOWN=yes stops
says "the queue can't be read"
has_shards local 1 10
