#!/usr/bin/env bash
# Joins the shards into result.json, or says which are missing. It can also be run by hand, in this folder.
source ./settings.sh
set -euo pipefail
exec "${program[@]}" --gtdsl-slurm-job merge . "$shards"
