# shellcheck shell=bash
# A real one-node Slurm on loopback, for a CI step that has sourced .ci/common.sh. It needs root.
daemons=()

# await WHAT COMMAND...: waits up to two minutes for the command to succeed.
await() {
  for _ in $(seq 1200); do
    "${@:2}" && return
    sleep 0.1
  done
  tail -n 20 "$work"/slurm/*.log >&2
  fail "gave up waiting for $1"
}

queue_is_empty() { local jobs; jobs=$(squeue --noheader) && [ -z "$jobs" ]; }
node_is_idle() { [ "$(sinfo --noheader --partition=main --format=%t 2> /dev/null)" = idle ]; }

start_slurm() {
  local folder=$work/slurm
  mkdir -p "$folder"/{state,spool}

  # Ports of its own keep it apart from any other Slurm on the machine.
  sed -e "s|@HOST@|$(hostname -s)|; s|@FOLDER@|$folder|; s|@CONTROL_PORT@|16817|; s|@NODE_PORT@|16818|" \
    "$root/tests/Cluster/slurm.conf" > "$folder/slurm.conf"
  export SLURM_CONF=$folder/slurm.conf
  need slurmctld slurmctld slurmd slurm-client munge
  trap stop_slurm EXIT

  mungekey --create --keyfile="$folder/munge.key"
  munged --foreground --force --key-file="$folder/munge.key" --socket="$folder/munge.sock" \
    --pid-file="$folder/munged.pid" --seed-file="$folder/munge.seed" > "$folder/munged.log" 2>&1 &
  daemons+=($!)
  await munge test -S "$folder/munge.sock"
  for daemon in slurmctld slurmd; do
    "$daemon" -D > "$folder/$daemon.log" 2>&1 &
    daemons=($! "${daemons[@]}")
  done
  await "the node" node_is_idle
}

# The jobs go first, since they would outlive the node's daemon. Then each daemon is stopped by its id, munge last.
stop_slurm() {
  if timeout 5 scancel --user="$(id -un)" 2> /dev/null; then (await "the jobs to end" queue_is_empty) || true; fi
  for daemon in "${daemons[@]}"; do
    kill "$daemon" 2> /dev/null || true
    wait "$daemon" || true
  done
}
