#!/usr/bin/env bash
# One task of a job array. submit.sh starts it in this folder, and gives it the array's offset.
source ./settings.sh
set -euo pipefail
exec "${program[@]}" --gtdsl-slurm-job shard . "$shards" "$((${1:-0} + SLURM_ARRAY_TASK_ID))"
