#!/usr/bin/env bash
# Runs parts of the benchmark with the programs that are already built. ./dev bench builds them first.
set -euo pipefail

here=$(realpath "$(dirname "$0")")
default_parts=(scan push project rush sweep scale recall dolos)

usage() {
  cat <<TEXT
Usage: ./dev bench CORPORA [PART...]

CORPORA holds SET/TASK/submissions/ID/FILE, and beside submissions a task's labels.csv and starter. The parts read
soco-large/java-A1, soco-large/cpp-A2, projects/predator-prey, soco/java, soco/c, and every task that has labels.

Parts (default: ${default_parts[*]}):
TEXT
  for script in "$here"/parts/*.sh; do
    printf '  %-10s %s\n' "$(basename "$script" .sh)" "$(sed -n '2s/^# //p' "$script")"
  done
  cat <<'TEXT'

Environment:
  BUILD      the folder of the programs (default: build)
  TMPDIR     where classes and stores are made, and so which disk is measured
  RUNS       how many runs a median is taken of (default: 3)
  SHRINK     divides the numbers of pushes, repositories and copies, to try the parts on small CORPORA
  DOLOS_DIR  where Dolos is installed on first use (default: BUILD/dolos)

Exits with 1 if a target is missed, and with 2 if a part could not run.
TEXT
}

refuse() {
  usage >&2
  printf '\nbench: %s\n' "$1" >&2
  exit 2
}

[[ -d ${1:-} ]] || refuse 'give the folder CORPORA first'
parts=("${@:2}")
((${#parts[@]} > 0)) || parts=("${default_parts[@]}")
for part in "${parts[@]}"; do
  [[ -f $here/parts/$part.sh ]] || refuse "there is no part named $part"
done
export RUNS=${RUNS:-3} SHRINK=${SHRINK:-1}
[[ $RUNS =~ ^[1-9][0-9]*$ && $SHRINK =~ ^[1-9][0-9]*$ ]] || refuse 'RUNS and SHRINK are whole numbers from 1'

CORPORA=$(realpath "$1")
BUILD=$(realpath -m "${BUILD:-$here/../../build}")
DOLOS_DIR=$(realpath -m "${DOLOS_DIR:-$BUILD/dolos}")
SHARED=$(realpath "$(mktemp -d)")
trap 'rm -rf "$SHARED"' EXIT
export CORPORA BUILD DOLOS_DIR SHARED

echo "$(nproc) cores,$(sed -n '/^model name/{s/[^:]*://p;q}' /proc/cpuinfo), load $(cut -d' ' -f1 /proc/loadavg)"
((SHRINK == 1)) || echo "SHRINK=$SHRINK: the targets are not meant for these sizes."
broken=()
for part in "${parts[@]}"; do
  printf '\n== %s\n' "$part"
  SECONDS=0
  bash "$here/parts/$part.sh" || broken+=("$part")
  echo "($part took $SECONDS s)"
done

if ((${#broken[@]} > 0)); then
  printf '\nbench: could not run %s\n' "${broken[*]}" >&2
  exit 2
elif [[ -s $SHARED/missed ]]; then
  printf '\nTargets missed: %d\n' "$(wc -l <"$SHARED/missed")"
  exit 1
fi
