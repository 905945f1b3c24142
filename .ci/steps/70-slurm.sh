#!/usr/bin/env bash
# Runs job arrays on a real Slurm, kills a task, and compares each result with one process's.
source "$(dirname "$0")/../common.sh"
source "$root/tests/Cluster/slurm.sh"

say "submit.sh at sites with limits, hidden partitions and several clusters, on stand-ins for Slurm's commands"
bash "$root/tests/Cluster/sites.sh" "$work/sites"

# Both the program's path and the folder's hold what a shell or sbatch would expand.
awkward=$'a b \'c\' "d" $(touch expanded) `touch expanded` %j;'
use_feed
install_tool GtDsl.Cli tool
mv "$work/tool" "$work/tool $awkward"
gtdsl() { "$work/tool $awkward/gtdsl" "$@"; }
start_slurm

has_trials() { grep -qs '"count"' "$1"; }
submit() { quietly bash submit.sh "$@"; }
in_logs() { grep -qE -- "$1" logs/* || { tail logs/*; fail "no log has $1"; }; }

say "five shards in two arrays, of which one task is killed and one is preempted"
experiment=(--items 10000 --defectives 100 --tests-per-item "9,13" --items-per-test 69 --trials 2500000 --seed 3)
cd "$work"
quietly gtdsl simulate "${experiment[@]}" --out single.json
quietly gtdsl simulate "${experiment[@]}" --slurm "study $awkward" --jobs 5
cd "study $awkward"
submit --partition=other --time=5 --comment="$awkward"
logged "Submitted 5 of 5 shards"
[ "$(wc -l < submitted.txt)" = 2 ] || fail "the arrays were not split at MaxArraySize"
[ "$(squeue --noheader --format='%P %l %k' | sort -u)" = "other 5:00 $awkward" ] || fail "sbatch did not get the arguments"
read -r array _ < submitted.txt

await "shard 1's checkpoint" has_trials shards/1-of-5.checkpoint
scancel --batch --signal=KILL "${array}_1"
await "shard 3's checkpoint" has_trials shards/3-of-5.checkpoint
scontrol requeue "${array}_3"
restart() { scontrol update "JobId=${array}_3" StartTime=now 2> /dev/null; }
await "the preempted task to be queued again" restart
await "the jobs" queue_is_empty
in_logs "Shard 3 of 5 was stopped"
in_logs "Shard 3 of 5 resumes from its checkpoint, on 1 thread"
in_logs "these are missing: 1\."
[ ! -e result.json ] || fail "a result was written with a shard missing"

say "submitting again runs only that shard, and only once"
submit --cpus-per-task=2 --quiet
logged "Submitted 1 of 5 shards"
SQUEUE_PARTITION=other submit
logged "Submitted 0 of 5 shards; 1 were queued"
await "the jobs" queue_is_empty
in_logs "Shard 1 of 5 resumes from its checkpoint, on 2 threads"
cmp result.json ../single.json || fail "the result differs from one process's"
submit
logged "Nothing to do"
[ -z "$(find "$work" -name expanded)" ] || fail "a name was run as a command"

say "a declared experiment, in the user's own program, and a folder that has been moved"
mkdir "$work/program" && cd "$work/program"
cp "$root/tests/Cluster/Program.cs" .
sed -e "s|Version=\"\*\"|Version=\"$version\"|; /AdditionalFiles/d" "$root/tests/Package/Consumer.csproj.txt" > Study.csproj
quietly dotnet run -c Release
mv study 'moved\%j' && cd 'moved\%j'
submit --wait
cmp result.json ../single.json || fail "the result differs from one process's"
