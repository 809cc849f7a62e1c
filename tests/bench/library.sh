# shellcheck shell=bash
# What the parts share. run.sh sets CORPORA, BUILD, DOLOS_DIR, RUNS, SHRINK, and SHARED for set-up that outlives a part.
# A part runs in an empty folder of its own. Measurements gather there, one a line, in LABEL.ms and LABEL.mb.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
unset TWINPRINT_CONFIG

twinprint=$BUILD/twinprint
large_class=$CORPORA/soco-large/cpp-A2/submissions
cd "$(mktemp -d "$SHARED/XXXX")"
trap stop_background EXIT

fail() {
  echo "bench: $*" >&2
  exit 2
}

# Each argument is a program or a folder.
need() {
  local item
  for item in "$@"; do
    [[ -d $item ]] || command -v "$item" >/dev/null || fail "$item is missing; ./dev bench alone says what the parts need"
  done
}

stop_background() {
  local job
  for job in $(jobs -p); do
    kill "$job" 2>/dev/null || true
  done
  wait
}

# Repeats a command until it succeeds, for ten minutes at most.
wait_for() {
  local deadline=$((SECONDS + 600))
  until "$@"; do
    ((SECONDS < deadline)) || fail "gave up waiting for: $*"
    sleep 0.01
  done
}

shrunk() { echo $((($1 + SHRINK - 1) / SHRINK)); }

# Figures

calculate() { awk "BEGIN { printf \"%.6f\", $1 }"; }
percentile() { sort -n "$1" | awk -v share="$2" '{ v[NR] = $0 } END { print v[int((NR - 1) * share + 1.5)] }'; }
median() { percentile "$1" 0.5; }
ratio_of_medians() { calculate "$(median "$1") / $(median "$2")"; }
ratio_of_tails() { calculate "$(percentile "$1" 0.95) / $(percentile "$2" 0.95)"; }

# figure TEXT VALUE UNIT [OPERATOR TARGET], as in: figure 'peak memory' 310 MB '<=' 400
figure() {
  local verdict=
  [[ $2 =~ ^-?[0-9.]+$ ]] || fail "there is no figure for: $1"
  if (($# > 3)); then
    verdict="target $4 $5, met"
    if ! awk "BEGIN { exit !($2 $4 $5) }"; then
      verdict="target $4 $5, MISSED"
      echo "$1" >>"$SHARED/missed"
    fi
  fi
  printf '  %-52s %10.*f %-3s %s\n' "$1" "$(awk "BEGIN { print $2 == int($2) ? 0 : $2 < 1 ? 3 : 2 }")" "$2" "$3" "$verdict"
}

# timed LABEL COMMAND...
timed() {
  local start=${EPOCHREALTIME/./} elapsed
  "${@:2}"
  elapsed=$((${EPOCHREALTIME/./} - start))
  printf '%d.%03d\n' $((elapsed / 1000)) $((elapsed % 1000)) >>"$1.ms"
}

run_for_peak() {
  /usr/bin/time --format %M --output "$1.kib" "${@:2}" >"$1.out" 2>"$1.err" ||
    fail "$1: $(tail "$1.err"; head -n 1 "$1.kib")"
}

# measured LABEL PROGRAM ARGUMENT...: takes the time and the peak memory, and leaves the output in LABEL.out.
measured() {
  timed "$1" run_for_peak "$@"
  awk '{ print $1 * 1024 / 1e6 }' "$1.kib" >>"$1.mb"
}

# print_cost TEXT LABEL
print_cost() { printf '  %-52s %10.0f ms %7.0f MB\n' "$1" "$(median "$2.ms")" "$(median "$2.mb")"; }

# Classes

count_entries() { find "$1/" -mindepth 1 -maxdepth 1 | wc -l; }

# Sets `inputs` to the arguments that make scan read a task's submissions and its starter code, if it has any.
choose_task() {
  need "$twinprint" "$1/submissions"
  inputs=("$1/submissions")
  [[ ! -d $1/starter ]] || inputs+=(--starter "$1/starter")
}

# The large class is split in two: its first students push, and the others are in the store before them.
pusher_count=$(shrunk 500)

# Prints a folder with FACTOR times as many submissions as the large class: those who do not push, and mixtures of them.
class_times() {
  local folder=$SHARED/class-times-$1 submissions=("$large_class"/*) seed=1
  if [[ ! -d $folder ]]; then
    need "$large_class" "$BUILD/bench-mix"
    ((${#submissions[@]} > pusher_count)) || fail "$large_class is too small; set SHRINK"
    mkdir "$folder.new"
    cp -r -t "$folder.new" "${submissions[@]:pusher_count}"
    "$BUILD/bench-mix" "$folder.new" "$folder.new" $((($1 - 1) * ${#submissions[@]} + pusher_count)) "$seed"
    mv "$folder.new" "$folder"
  fi
  echo "$folder"
}

# Repositories

make_empty_repository() { git init --quiet --bare --template= --initial-branch=main "$1"; }

# commit_folder FOLDER REPOSITORY: makes the repository if it is not there.
commit_folder() {
  local git=(git --git-dir "$2" --work-tree "$1" -c user.name=Student -c user.email=student@example.org -c core.fsync=none)
  [[ -d $2 ]] || make_empty_repository "$2"
  "${git[@]}" add --all --force
  "${git[@]}" commit --quiet --allow-empty --message Work
}

# commit_change FOLDER REPOSITORY: adds a line of Java or C++ that nobody has to the folder's largest file.
commit_change() {
  local file
  file=$(find "$1" -type f -printf '%s %p\n' | sort -n | tail -n 1)
  printf '\nclass Added%s { int value; };\n' "${EPOCHREALTIME/./}" >>"${file#* }"
  commit_folder "$1" "$2"
}

# Sets `repositories` to those of the first COUNT students of the large class, each with one commit.
choose_repositories() {
  local submissions=("$large_class"/*) submission
  need "$large_class"
  repositories=()
  for submission in "${submissions[@]:0:$1}"; do
    repositories+=("$SHARED/own/${submission##*/}.git")
    [[ -d ${repositories[-1]} ]] || commit_folder "$submission" "${repositories[-1]}"
  done
}

# Courses. Each lies in the current folder, with the assignment `task` in hooked/, and the same without hooks in plain/.

# write_course [KEY: VALUE]...: the arguments are more keys of the assignment.
write_course() {
  printf 'course: bench\nassignments:\n  - name: task\n    repos: hooked/{student}.git\n' >course.yml
  printf '    %s\n' "$@" >>course.yml
}

# make_course CLASS STARTER REPOSITORY...: CLASS fills the store, as an archive. It and STARTER may be ''.
make_course() {
  local repository keys=()
  need "$twinprint" "$BUILD/twinprint-hook" curl sqlite3
  for repository in "${@:3}" early.git; do
    make_empty_repository "hooked/${repository##*/}"
    make_empty_repository "plain/${repository##*/}"
  done
  if [[ -n $2 ]]; then
    cp -r "$2" starter
    keys+=('starter: starter')
  fi
  if [[ -n $1 ]]; then
    keys+=("archive: '${1//\'/\'\'}'")
  fi
  write_course "${keys[@]}"
  if [[ -n $1 ]]; then
    "$twinprint" sweep --format csv >/dev/null
    (($(ask_store "SELECT count(*) FROM authors WHERE standing = 'archive'") == $(count_entries "$1"))) ||
      fail "the store did not take in all of $1"
  fi
  "$twinprint" install >/dev/null
  sync --file-system .
}

ask_store() { sqlite3 -cmd '.timeout 60000' state/task.sqlite "$1"; }

metric() {
  curl --silent --fail --noproxy '*' --unix-socket state/twinprint.sock http://localhost/metrics |
    awk -v name="$1" '$1 == name || index($1, name "{") == 1 { print $2 }'
}

require_daemon() { kill -0 "$daemon" 2>/dev/null || fail "the daemon has ended: $(tail daemon.log)"; }
daemon_said() { require_daemon && grep -q "$1" daemon.log; }
spool_is_empty() { require_daemon && ! compgen -G 'state/spool/[0-9]*' >/dev/null; }

start_daemon() {
  : >daemon.log
  "$twinprint" serve 2>>daemon.log &
  daemon=$!
  wait_for daemon_said ' is ready '
}

stop_daemon() {
  wait_for spool_is_empty
  kill "$daemon"
  wait "$daemon"
}

# push_to hooked|plain REPOSITORY: what the student sees gathers in hooked.said or plain.said.
push_to() {
  git --git-dir "$2" push --quiet "$1/${2##*/}" main 2>>"$1.said" || fail "a push failed: $(tail "$1.said")"
}

# The student `early`, who starts from the given submission, pushes new work until the daemon answers in time.
prepare_early_push() {
  [[ -d early ]] || cp -r "$1" early
  commit_change early early.git
}

early_push_is_answered() {
  : >hooked.said
  push_to hooked early.git
  if (($(count_unanswered) > 0)); then
    require_daemon
    commit_change early early.git
    return 1
  fi
}

start_daemon_until_it_answers() {
  start_daemon
  wait_for early_push_is_answered
}

count_unanswered() { grep -c 'checked later' hooked.said || true; }

push_both_ways() {
  timed plain push_to plain "$1"
  timed hooked push_to hooked "$1"
}

# Compares the pushes so far that push_both_ways timed. The daemon's share is the check, as its log gives it.
print_pushes() {
  local label
  awk '/ checked the push of / && !/ of early / { print $(NF - 2) }' daemon.log | tail -n "$(wc -l <hooked.ms)" >check.ms
  for label in plain hooked check; do
    printf '  %-52s %10.1f ms, 95th percentile %.1f ms\n' "$label, median" "$(median $label.ms)" "$(percentile $label.ms 0.95)"
  done
  figure 'pushes not answered in time' "$(count_unanswered)" '' '==' 0
}

print_push_targets() {
  figure 'hooked / plain, 95th percentile' "$(ratio_of_tails hooked.ms plain.ms)" x '<=' 2
  figure "the daemon's check, 95th percentile" "$(percentile check.ms 0.95)" ms '<=' 20
}

# Dolos

install_dolos() {
  need node npm
  [[ ! -f $DOLOS_DIR/installed ]] || return 0
  echo "bench: building Dolos in $DOLOS_DIR, which takes a few minutes" >&2
  mkdir -p "$DOLOS_DIR"
  npm_config_nodedir=/usr npm install --prefix "$DOLOS_DIR" --ignore-scripts=false --no-audit --no-fund \
    --loglevel=error @dodona/dolos-lib@3.5.1 >&2
  touch "$DOLOS_DIR/installed"
}

# run_dolos OPTIONS LEAST FILE...: measures as `dolos`. OPTIONS is JSON. Writes "ID ID similarity" from LEAST on.
run_dolos() {
  measured dolos env -C "$DOLOS_DIR" node --max-old-space-size=8192 --input-type=module - "$@" <<'JS'
import { Dolos } from "@dodona/dolos-lib";
const [options, least, ...paths] = process.argv.slice(2);
const report = await new Dolos(JSON.parse(options)).analyzePaths(paths);
const id = (file) => file.path.split("/").at(-2);
for (const pair of report.allPairs()) {
  if (pair.similarity >= Number(least)) {
    console.log(id(pair.leftFile), id(pair.rightFile), pair.similarity);
  }
}
JS
}
