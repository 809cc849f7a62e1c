# shellcheck shell=bash
# What the tests in this folder share. Each holds the build to the lists in 0.1/, which say what release 0.1 (commit
# 626a0c2) offers. A build may offer more. An entry is never changed or removed; a later release lists what it adds in
# a folder of its own.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/../package/support.sh"

PATH=$build:$PATH
export samples=$source_tree/examples/course
# The user's own settings stay out of it.
unset TWINPRINT_CONFIG
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_{AUTHOR,COMMITTER}_NAME=Student GIT_{AUTHOR,COMMITTER}_EMAIL=student@example.org

# Prints the entries of the list $1 of every release, without comments and empty lines.
entries() {
  grep -hv -e '^#' -e '^$' "$tests"/*/"$1.txt"
}

broken() {
  fail "an earlier release offers this, so it must keep working: $*"
}

# Fails unless each entry of the list $1 is a line of the file $2.
expect_listed() {
  local missing
  entries "$1" >promised.txt
  missing=$(comm -23 <(sort -u promised.txt) <(sort -u "$2"))
  [[ -z $missing ]] || broken "$1"$'\n'"$missing"
}

# Prints the path of each field in the JSON on standard input, as in .findings[].a.name: alone, and with its type.
json_fields() {
  jq -r 'paths as $path | ($path | map(if type == "number" then "[]" else ".\(.)" end) | add) as $name
    | $name, "\($name) \(getpath($path) | type)"' | sort -u
}

# Starts the daemon of a course in the scratch folder, and pushes the example answers to it in order.
start_course() {
  local answer student
  echo secret >token
  cat >course.yml <<'YAML'
course: cs101
hook: {deadline: 5m}
server: {staff_token: {file: token}}
assignments:
  - name: calc
    repos: git/calc-{student}.git
    starter: starter
YAML
  cp -r "$samples/starter" .
  for answer in "$samples"/answers/*; do
    git init --quiet --bare --initial-branch=main "git/calc-${answer##*/}.git"
  done
  twinprint install >install.log

  twinprint serve >daemon.log 2>&1 &
  daemon=$!
  trap 'kill "$daemon" 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT
  until grep -qs ready daemon.log; do
    kill -0 "$daemon" 2>/dev/null || fail "$(cat daemon.log)"
    sleep 0.05
  done

  for answer in "$samples"/answers/*; do
    student=${answer##*/}
    git init --quiet --initial-branch=main "work/$student"
    cp "$answer"/* "work/$student"
    git -C "work/$student" add .
    git -C "work/$student" commit --quiet --message Answer
    git -C "work/$student" push --quiet "$scratch/git/calc-$student.git" main 2>push.log || fail "$(cat push.log)"
  done
}
