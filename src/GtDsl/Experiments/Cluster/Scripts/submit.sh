#!/usr/bin/env bash
# Submits the shards that are neither done nor queued, and then a job that merges them into result.json.
# Arguments go to sbatch, as in: bash submit.sh --partition=long --time=2:00:00 --cpus-per-task=8
options=("$@")
cd -- "$(dirname -- "${BASH_SOURCE[0]}")" || exit
source ./settings.sh
set -euo pipefail

fail() { echo "error: $1" >&2; exit 1; }

# An array's indices must be below MaxArraySize, and a site may limit their number too.
largest_array() {
  local config size limit=10000
  config=$(scontrol show config 2> /dev/null) || config="MaxArraySize = 1001"
  while IFS='= ' read -r _ size; do
    if ((size < limit)); then limit=$size; fi
  done < <(grep -oE '(MaxArraySize|max_array_tasks) *= *[0-9]+' <<< "$config")
  echo "$limit"
}

# Prints a log's path as sbatch must be given it. Slurm expands % in the folder's name too, unless it is doubled.
# A backslash turns all expansion off, so in such a folder the tasks share one log.
log_path() {
  case $PWD in
    *\\*) printf '%s/logs/%s' "${PWD//\\/\\\\}" "${1/\%A_\%a/tasks}" ;;
    *) printf '%s/logs/%s' "${PWD//\%/%%}" "$1" ;;
  esac
}

# submit NAME LOG ARGUMENT...: prints the job's id. The user's options override the name and the log, but not the rest.
submit() {
  local reply
  # With --wait, sbatch fails if a task does, though the job was submitted.
  reply=$(sbatch --job-name="$1" --output="$(log_path "$2")" --open-mode=append --requeue ${options[@]+"${options[@]}"} \
    --parsable --chdir="$PWD" "${@:3}") || true
  reply=${reply##*$'\n'}
  [[ $reply =~ ^[0-9]+ ]] || fail "sbatch submitted no job. Those before it are queued, and 'bash submit.sh' submits the rest."
  echo "${BASH_REMATCH[0]}"
}

# Prints rising numbers as Slurm's ranges: 1 2 3 7 becomes 1-3,7.
ranges() {
  printf '%s\n' "$@" | awk '
    function flush() { printf "%s%s", comma, (first == last ? first : first "-" last); comma = "," }
    NR > 1 && $1 != last + 1 { flush(); first = $1 }
    NR == 1 { first = $1 }
    { last = $1 }
    END { flush() }'
}

# Marks the shards that an earlier submission still has in the queue. submitted.txt has each array's id and offset.
queued=()
awaited=()
find_queued() {
  local offsets=() id offset index state
  [ -f submitted.txt ] || return 0
  while read -r id offset; do offsets[id]=$offset; done < submitted.txt
  while read -r id index state; do
    if [[ $id =~ ^[0-9]+$ && $index =~ ^[0-9]+$ && $state != COMPLETING && -n ${offsets[id]:-} ]]; then
      queued[offsets[id] + index]=1
      awaited[id]=$id
    fi
  done < <(squeue --noheader --array --user="$(id -u)" --format='%F %K %T' 2> /dev/null)
}

command -v sbatch > /dev/null || fail "there is no sbatch here. Run this where you submit Slurm jobs."
command -v "${program[0]}" > /dev/null || fail "${program[0]} is not here. Put the program's path in settings.sh."
limit=$(largest_array)
((limit > 0)) || fail "this cluster allows no job arrays: its MaxArraySize is 0."
mkdir -p logs shards
find_queued

# A task runs the shard offset + index, so a long experiment takes several arrays.
submitted=0
for ((offset = 0; offset <= shards; offset += limit)); do
  indices=()
  for ((shard = offset > 0 ? offset : 1; shard < offset + limit && shard <= shards; shard++)); do
    if [ ! -f "shards/$shard-of-$shards.json" ] && [ -z "${queued[shard]:-}" ]; then indices+=($((shard - offset))); fi
  done
  ((${#indices[@]} > 0)) || continue

  id=$(submit gtdsl %A_%a.log --array="$(ranges "${indices[@]}")" task.sh "$offset")
  echo "$id $offset" >> submitted.txt
  awaited[id]=$id
  submitted=$((submitted + ${#indices[@]}))
done

if ((${#awaited[@]} == 0)) && [ -f result.json ]; then
  echo "Nothing to do: result.json is complete."
  exit 0
fi

# The merge runs however the tasks end, so that it can say which are missing.
merge=(--ntasks=1 --cpus-per-task=1)
if ((${#awaited[@]} > 0)); then merge+=(--dependency="afterany$(printf ':%s' "${awaited[@]}")"); fi
id=$(submit gtdsl-merge merge.log "${merge[@]}" merge.sh)
echo "Submitted $submitted of $shards shards; ${#queued[@]} were queued already."
echo "Job $id will write result.json, or say in logs/merge.log what is missing."
