#!/usr/bin/env bash
# Pushes each submission in FOLDER, one by one, into a fresh course and into a repository without hooks. Prints the
# times of both and the daemon's share, and fails unless `report` then equals `scan` on the same files.
#
# Usage: tests/bench/push_corpus.sh FOLDER [STARTER]
# BUILD names another build folder. TMPDIR decides which disk is measured.
set -euo pipefail
export LC_ALL=C GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1

folder=$(realpath "${1:?usage: $0 FOLDER [STARTER]}")
starter=${2:+$(realpath "$2")}
twinprint=$(realpath "${BUILD:-$(dirname "$0")/../../build}/twinprint")
work=$(mktemp -d)
daemon=
finish() {
  if [[ -n $daemon ]]; then
    kill "$daemon" && wait "$daemon"
  fi
  rm -rf "$work"
}
trap finish EXIT
cd "$work"

# Gives a submission a commit in own/, and empty repositories in git/ and plain/.
prepare() {
  local name=$1 tree=$folder repository
  for repository in own git plain; do
    git init --quiet --bare --template= --initial-branch=main "$repository/$name.git"
  done
  if [[ -d $folder/$name ]]; then
    tree=$folder/$name
  fi
  local git=(git -C "$tree" --git-dir "$work/own/$name.git" --work-tree . --literal-pathspecs
    -c user.name=Student -c user.email=student@example.org -c core.fsync=none)
  "${git[@]}" add --force -- "$folder/$name"
  "${git[@]}" commit --quiet --allow-empty --message Work
}

# Appends the push's microseconds to TARGET.times.
timed_push() {
  local name=$1 target=$2 start=${EPOCHREALTIME/./}
  git --git-dir "own/$name.git" push --quiet "$target/$name.git" main 2>>"$target.said"
  echo $((${EPOCHREALTIME/./} - start)) >>"$target.times"
}

# Reads microseconds and prints milliseconds.
percentile() {
  sort -n "$1" | awk -v share="$2" '{ v[NR] = $1 } END { printf "%.1f", v[int((NR - 1) * share + 1.5)] / 1000 }'
}

print_times() {
  printf '%-16s %8s ms %8s ms\n' "$1" "$(percentile "$2" 0.5)" "$(percentile "$2" 0.95)"
}

ratio() {
  awk -v a="$(percentile git.times "$1")" -v b="$(percentile plain.times "$1")" 'BEGIN { printf "%.2f", a / b }'
}

names=()
for entry in "$folder"/*; do
  names+=("${entry##*/}")
  prepare "${entry##*/}"
done
cat >course.yml <<YAML
course: bench
store: state
assignments:
  - name: task
    repos: git/{student}.git
    ${starter:+starter: $starter}
YAML
"$twinprint" install >/dev/null
"$twinprint" serve 2>daemon.log &
daemon=$!
until grep -qs ' is ready ' daemon.log; do
  kill -0 "$daemon" || { cat daemon.log >&2 && exit 1; }
  sleep 0.05
done

for name in "${names[@]}"; do
  timed_push "$name" plain
  timed_push "$name" git
done
while compgen -G 'state/spool/[0-9]*' >/dev/null; do
  kill -0 "$daemon"
  sleep 0.05
done
awk '/ checked the push of / { print $(NF - 2) * 1000 }' daemon.log >daemon.times

echo "${#names[@]} pushes, $(grep -c 'is similar' git.said) warned, $(grep -c 'checked later' git.said) not answered in time"
printf '%-16s %11s %11s\n' '' median '95th perc.'
print_times 'no hook' plain.times
print_times 'with twinprint' git.times
print_times "daemon's share" daemon.times
printf '%-16s %8s x  %8s x\n' ratio "$(ratio 0.5)" "$(ratio 0.95)"

"$twinprint" report --assignment task --format csv >report.csv
"$twinprint" scan "$folder" ${starter:+--starter "$starter"} --format csv >scan.csv
if ! diff scan.csv report.csv; then
  echo 'report differs from scan' >&2
  exit 1
fi
echo "report equals scan: $(($(wc -l <scan.csv) - 1)) flagged pairs"
