#!/usr/bin/env bash
# Sweeps a course as a Slurm job array, one shard a task. The array must count from 1 without gaps:
#   sbatch --array=1-8 examples/sweep-slurm.sh /shared/cs101/course.yml /shared/cs101/state
#
# A store needs a local disk, and a task may land on any node. So each task copies its stores from the shared folder
# to the node, and back. No daemon may be using them meanwhile.
#SBATCH --job-name=twinprint-sweep
#SBATCH --array=1-4
#SBATCH --time=02:00:00
# Two arrays never run at once, as each would overwrite the other's stores.
#SBATCH --dependency=singleton
set -euo pipefail

config=${1:?give the course file}
shared=${2:?give the shared folder that keeps the stores between sweeps}
sweep=(twinprint sweep --config "$config" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT")

umask 077
local_store=$(mktemp -d)
trap 'rm -rf "$local_store"' EXIT
mkdir -p "$shared"

assignments=$("${sweep[@]}" --list)
for assignment in $assignments; do
  # The second is a log that a killed process may have left.
  for file in "$shared/$assignment".sqlite{,-wal}; do
    [[ ! -e $file ]] || cp "$file" "$local_store"
  done
done

status=0
"${sweep[@]}" --store "$local_store" --jobs "${SLURM_CPUS_PER_TASK:-1}" || status=$?

# After a crash the stores are not closed, and the shared ones stay as they were.
if ((status <= 2)); then
  shopt -s nullglob
  for store in "$local_store"/*.sqlite; do
    kept=$shared/${store##*/}
    cp "$store" "$kept.new"
    rm -f "$kept-wal" "$kept-shm"
    mv "$kept.new" "$kept"
  done
fi
exit "$status"
