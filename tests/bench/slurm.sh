#!/usr/bin/env bash
# Runs examples/sweep-slurm.sh as a real job array, on a Slurm of its own with one node on loopback, and checks that
# the shards together write what one whole sweep does. Needs root, and Debian's slurm-wlm and munge.
# Usage: tests/bench/slurm.sh BUILD_DIR
set -euo pipefail

PATH=$(realpath "${1:?give the build folder}"):$PATH:/usr/sbin
examples=$(realpath "$(dirname "$0")/../../examples")
work=$(mktemp -d)
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null; wait; rm -rf "$work"' EXIT
cd "$work"
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 SLURM_CONF=$work/slurm.conf

wait_for() {
  for _ in {1..600}; do
    if "$@"; then
      return
    fi
    sleep 0.2
  done
  tail ./*.log >&2
  echo "gave up waiting for: $*" >&2
  return 1
}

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
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/controller
SlurmdSpoolDir=$work/node
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/pgid
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
  mungekey --create --keyfile munge.key
  munged --foreground --force --socket="$work/munge.socket" --key-file=munge.key --pid-file="$work/munged.pid" \
    --seed-file="$work/munged.seed" 2>munged.log &
  daemons+=($!)
  wait_for test -S munge.socket
  slurmctld -D >slurmctld.log 2>&1 &
  daemons+=($!)
  slurmd -D -N localhost >slurmd.log 2>&1 &
  daemons+=($!)
  wait_for node_is_idle
}

make_course() {
  for answer in "$examples"/course/answers/*; do
    git init --quiet --initial-branch=main "answers/${answer##*/}"
    cp "$answer"/* "answers/${answer##*/}"
    git -C "answers/${answer##*/}" add .
    git -C "answers/${answer##*/}" -c user.name=Student -c user.email=student@example.org commit --quiet --message Answer
  done
  printf 'course: cs101\nassignments:\n' >course.yml
  for task in hw{1..8}; do
    cp -r answers "$task"
    echo "  - {name: $task, repos: \"$task/{student}\"}" >>course.yml
  done
}

make_course
start_slurm
sbatch --wait --array=1-3 --output=shard-%a.out "$examples/sweep-slurm.sh" "$work/course.yml" "$work/state"
grep -H '^hw' shard-*.out

twinprint sweep --store whole --reports whole/reports >/dev/null
for report in whole/reports/*.{csv,json}; do
  cmp "$report" "state/reports/${report##*/}"
done
echo "The shards' CSV and JSON reports equal those of a whole sweep."
