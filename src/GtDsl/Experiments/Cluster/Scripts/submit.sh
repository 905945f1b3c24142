#!/usr/bin/env bash
# Submits the shards that are neither done nor queued, and then a job that merges them into result.json.
# Arguments go to sbatch, as in: bash submit.sh --partition=long --time=2:00:00 --cpus-per-task=8
arguments=("$@")
cd -- "$(dirname -- "${BASH_SOURCE[0]}")" || exit
source ./settings.sh
set -euo pipefail

fail() { echo "error: $1" >&2; exit 1; }

# Sorts the arguments into the cluster, which is empty for this machine's own, and the options for every sbatch.
# --quiet is dropped, since it hides a job's id. sbatch also takes it shortened, or as a Q among other letters.
read_arguments() {
  local quiet_among_flags='^(-[HOsvW]*)Q(.*)$' option
  cluster=${SLURM_CLUSTERS:-${SBATCH_CLUSTERS:-}}
  options=()
  while (($# > 0)); do
    option=$1
    shift
    while [[ $option =~ $quiet_among_flags ]]; do
      option=${BASH_REMATCH[1]}${BASH_REMATCH[2]}
      if [ "$option" = - ]; then option=--quiet; fi
    done
    case $option in
      --qu | --qui | --quie | --quiet) ;;
      -M | --cluster | --clusters) cluster=${1:-}; shift || fail "$option needs a cluster's name." ;;
      --cluster=* | --clusters=*) cluster=${option#*=} ;;
      -M*) cluster=${option#-M} ;;
      *) options+=("$option") ;;
    esac
  done
}

# An array's indices must be below MaxArraySize, and a site may limit their number too.
largest_array() {
  local config size limit=10000
  config=$(scontrol ${cluster:+"--clusters=$cluster"} show config 2> /dev/null) || config="MaxArraySize = 1001"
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

# submit NAME LOG ARGUMENT...: sets id, or returns 1 if a limit on queued jobs refuses it.
# The user's options override the name and the log, but not the rest.
submit() {
  local parsable='^([0-9]+)(;([^;]+))?$' reply line
  # With --wait, sbatch fails if a task does, though the job was submitted.
  reply=$(sbatch --job-name="$1" --output="$(log_path "$2")" --open-mode=append --requeue ${options[@]+"${options[@]}"} \
    ${cluster:+"--clusters=$cluster"} --parsable --chdir="$PWD" "${@:3}" 2> "$errors") || true
  id=
  while read -r line; do
    [[ $line =~ $parsable ]] || continue
    id=${BASH_REMATCH[1]}
    # Of several clusters, Slurm picks one. The later jobs go there too, since a job can wait only for those beside it.
    cluster=${BASH_REMATCH[3]:-$cluster}
  done <<< "$reply"
  if [ -z "$id" ] && grep -qiE 'job submit limit|submit ?job' "$errors"; then return 1; fi

  cat "$errors" >&2
  [ -n "$id" ] || fail "sbatch submitted no job. Those before it are queued, and 'bash submit.sh' submits the rest."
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

# find_queued CLUSTER: marks the shards that an earlier submission still has in its queue.
# submitted.txt has each array's id, offset and cluster.
find_queued() {
  local offsets=() tasks id offset owner index state
  while read -r id offset owner; do
    if [ "$owner" = "$1" ]; then offsets[id]=$offset; fi
  done < submitted.txt

  # --all shows hidden partitions too.
  tasks=$(squeue ${1:+"--clusters=$1"} --all --noheader --array --user="$(id -u)" --format='%F %K %T') \
    || fail "the queue${1:+ of $1} can't be read, so nothing was submitted. Try again, or delete submitted.txt if none of its jobs is left."
  while read -r id index state; do
    if [[ $id =~ ^[0-9]+$ && $index =~ ^[0-9]+$ && $state != COMPLETING && -n ${offsets[id]:-} ]]; then
      queued[offsets[id] + index]=1
      awaited[id]=$id
      cluster=$1
    fi
  done <<< "$tasks"
}

# submit_tasks OFFSET INDEX...: submits as many as the site lets a user queue, and counts the rest as left out.
# Slurm refuses a whole array that would pass that limit, so each refusal halves the arrays.
submit_tasks() {
  local offset=$1 waiting=("${@:2}") first=0 size
  while ((first < ${#waiting[@]} && most_tasks > 0)); do
    size=$((${#waiting[@]} - first < most_tasks ? ${#waiting[@]} - first : most_tasks))
    if submit gtdsl %A_%a.log --array="$(ranges "${waiting[@]:first:size}")" task.sh "$offset"; then
      echo "$id $offset${cluster:+ $cluster}" >> submitted.txt
      awaited[id]=$id
      first=$((first + size))
    else
      most_tasks=$((size / 2))
    fi
  done
  submitted=$((submitted + first))
  left_out=$((left_out + ${#waiting[@]} - first))
}

stop_at_limit() {
  cat "$errors" >&2
  fail "the site's limits leave no room for $1. If too many jobs are queued, run 'bash submit.sh' again when some have ended."
}

command -v sbatch > /dev/null || fail "there is no sbatch here. Run this where you submit Slurm jobs."
command -v "${program[0]}" > /dev/null || fail "${program[0]} is not here. Put the program's path in settings.sh."
read_arguments ${arguments[@]+"${arguments[@]}"}

# These would send a command to another cluster, or hide jobs from squeue.
unset SBATCH_CLUSTERS SLURM_CLUSTERS "${!SQUEUE_@}"
mkdir -p logs shards
errors=$(mktemp)
trap 'rm -f "$errors"' EXIT

queued=()
awaited=()
asked=$cluster
if [ -f submitted.txt ]; then
  while read -r earlier; do find_queued "$earlier"; done < <(awk '{ print $3 }' submitted.txt | sort -u)
fi
if [ "$cluster" != "$asked" ]; then echo "The jobs go to ${cluster:-the local cluster}, where shards are still queued."; fi

limit=$(largest_array)
((limit > 0)) || fail "this cluster allows no job arrays: its MaxArraySize is 0."

# A task runs the shard offset + index, so a long experiment takes several arrays.
most_tasks=$limit
submitted=0
left_out=0
for ((offset = 0; offset <= shards; offset += limit)); do
  indices=()
  for ((shard = offset > 0 ? offset : 1; shard < offset + limit && shard <= shards; shard++)); do
    if [ ! -f "shards/$shard-of-$shards.json" ] && [ -z "${queued[shard]:-}" ]; then indices+=($((shard - offset))); fi
  done
  if ((${#indices[@]} > 0)); then submit_tasks "$offset" "${indices[@]}"; fi
done

if ((${#awaited[@]} == 0 && left_out == 0)) && [ -f result.json ]; then
  echo "Nothing to do: result.json is complete."
  exit 0
fi

echo "Submitted $submitted of $shards shards; ${#queued[@]} were queued already."
((left_out == 0)) || stop_at_limit "$left_out more"

# The merge runs however the tasks end, so that it can say which are missing.
merge=(--ntasks=1 --cpus-per-task=1)
if ((${#awaited[@]} > 0)); then merge+=(--dependency="afterany$(printf ':%s' "${awaited[@]}")"); fi
submit gtdsl-merge merge.log "${merge[@]}" merge.sh || stop_at_limit "the merge"
echo "Job $id will write result.json, or say in logs/merge.log what is missing."
