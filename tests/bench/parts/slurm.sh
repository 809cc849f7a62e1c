#!/usr/bin/env bash
# Checks that shards in a real Slurm job array equal one sweep. Needs root, and Debian's slurm-wlm and munge
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

# It starts a Slurm of its own, with one node on loopback.
PATH=$BUILD:$PATH:/usr/sbin
examples=$(realpath "$(dirname "$0")/../../../examples")
need "$twinprint" munged slurmctld slurmd sbatch
export SLURM_CONF=$PWD/slurm.conf

node_is_idle() { [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]; }

start_slurm() {
  local port=$((20000 + RANDOM % 10000))
  mkdir controller node
  cat >slurm.conf <<CONF
ClusterName=twinprint
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$PWD/munge.socket
StateSaveLocation=$PWD/controller
SlurmdSpoolDir=$PWD/node
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/pgid
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
  mungekey --create --keyfile munge.key
  munged --foreground --force --socket="$PWD/munge.socket" --key-file=munge.key --pid-file="$PWD/munged.pid" \
    --seed-file="$PWD/munged.seed" 2>munged.log &
  wait_for test -S munge.socket
  slurmctld -D >slurmctld.log 2>&1 &
  slurmd -D -N localhost >slurmd.log 2>&1 &
  wait_for node_is_idle
}

make_eight_assignments() {
  for answer in "$examples"/course/answers/*; do
    commit_folder "$answer" "answers/${answer##*/}.git"
  done
  printf 'course: cs101\nassignments:\n' >course.yml
  for task in hw{1..8}; do
    cp -r answers "$task"
    echo "  - {name: $task, repos: \"$task/{student}.git\"}" >>course.yml
  done
}

make_eight_assignments
start_slurm
sbatch --wait --array=1-3 --output=shard-%a.out "$examples/sweep-slurm.sh" "$PWD/course.yml" "$PWD/state"
grep -H '^hw' shard-*.out

"$twinprint" sweep --store whole --reports whole/reports >/dev/null
for report in whole/reports/*.{csv,json}; do
  cmp "$report" "state/reports/${report##*/}"
done
echo "The shards' CSV and JSON reports equal those of a whole sweep."
