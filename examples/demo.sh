#!/usr/bin/env bash
# Sets up a small course in a temporary folder, and pushes five honest answers and one disguised copy to it.
# Usage: examples/demo.sh BUILD_DIR
set -euo pipefail

if [[ $# -ne 1 || ! -x $1/twinprint ]]; then
  echo "usage: $0 BUILD_DIR, the folder that holds twinprint and twinprint-hook" >&2
  exit 2
fi
PATH=$(realpath "$1"):$PATH
samples=$(realpath "$(dirname "$0")/course")
cd "$(mktemp -d -t twinprint-demo.XXXXXX)"

# The user's own Git settings stay out of it.
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 TWINPRINT_CONFIG=course.yml
export GIT_{AUTHOR,COMMITTER}_NAME=Student GIT_{AUTHOR,COMMITTER}_EMAIL=student@example.org

make_course() {
  cat >course.yml <<'YAML'
course: cs101
store: state
hook:
  deadline: 30s
assignments:
  - name: calc
    repos: git/calc-{student}.git
    starter: git/starter.git
YAML
  git init --quiet --initial-branch=main work/starter
  cp "$samples"/starter/* work/starter
  git -C work/starter add .
  git -C work/starter commit --quiet --message "Starter code"
  git clone --quiet --bare work/starter git/starter.git
  for answer in "$samples"/answers/*; do
    git clone --quiet --bare work/starter "git/calc-${answer##*/}.git"
  done
}

start_daemon() {
  twinprint serve >daemon.log 2>&1 &
  daemon=$!
  trap 'kill "$daemon" 2>/dev/null' EXIT
  until grep -qs ready daemon.log; do
    if ! kill -0 "$daemon" 2>/dev/null; then
      cat daemon.log >&2
      exit 1
    fi
    sleep 0.05
  done
}

stop_daemon() {
  trap - EXIT
  kill "$daemon"
  wait "$daemon"
}

# Pushes a student's answer, and prints what the server said to them.
hand_in() {
  git clone --quiet "git/calc-$1.git" "work/$1"
  cp "$samples/answers/$1"/* "work/$1"
  git -C "work/$1" commit --quiet --all --message "Answer"
  git -C "work/$1" push --quiet 2>&1 | sed 's/ *$//'
}

make_course
twinprint install >install.log
start_daemon

echo "s01 to s05 push their own answers."
for student in s01 s02 s03 s04 s05; do
  hand_in "$student"
done
printf '\n%s\n' "s06 pushes a renamed, reformatted copy of s02's, and sees:"
hand_in s06

printf '\n%s\n' "Staff see:"
twinprint report --assignment calc
stop_daemon

twinprint report --assignment calc --format html --output report.html 2>report.log
rm -rf work
printf '\n%s\n' "The pair side by side: $PWD/report.html"
