#!/usr/bin/env bash
# Times a first sweep of local repositories, and then sweeps that find nothing new.
# Usage: tests/bench/sweep.sh BUILD_DIR SUBMISSIONS [COUNT]
# Each of the first COUNT (1000) entries of SUBMISSIONS, a file or a folder, becomes one repository.
set -euo pipefail

twinprint=$(realpath "${1:?give the build folder}/twinprint")
submissions=$(realpath "${2:?give a folder of submissions}")
count=${3:-1000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1

make_repository() {
  local -x GIT_DIR=$work/git/${1##*/}.git
  local tree=$1 files=.
  if [[ ! -d $1 ]]; then
    tree=${1%/*} files=${1##*/}
  fi
  git init --quiet --bare --template= --initial-branch=main
  git -C "$tree" --work-tree=. add -- "$files"
  git -C "$tree" --work-tree=. -c user.name=Student -c user.email=student@example.org commit --quiet --message Answer
}

sweep_microseconds() {
  local start=${EPOCHREALTIME//[.,]/}
  "$twinprint" sweep --config "$work/course.yml" >"$work/summary"
  echo $((${EPOCHREALTIME//[.,]/} - start))
}

mkdir "$work/git"
entries=("$submissions"/*)
for entry in "${entries[@]:0:count}"; do
  make_repository "$entry"
done
echo '{course: bench, assignments: [{name: task, repos: "git/{student}.git"}]}' >"$work/course.yml"

first=$(sweep_microseconds)
head -n 1 "$work/summary"
again=$(for _ in 1 2 3 4 5; do sweep_microseconds; done | sort -n | sed -n 3p)
head -n 1 "$work/summary"
awk -v first="$first" -v again="$again" 'BEGIN {
  printf "first sweep %.2f s; nothing new %.3f s (median of 5); ratio %.3f\n", first / 1e6, again / 1e6, again / first
}'
