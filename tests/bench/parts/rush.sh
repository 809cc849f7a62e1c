#!/usr/bin/env bash
# A deadline rush: 500 pushes, 50 at a time, while sweeps run
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

at_once=$(shrunk 50)

# Sweeps the students' own repositories from nothing, which keeps the cores busy, and then the course, whose store the
# daemon is writing to.
keep_sweeping() {
  echo "{course: busy, store: busy, assignments: [{name: task, repos: '$SHARED/own/{student}.git'}]}" >busy.yml
  until [[ -e rush-is-over ]]; do
    "$twinprint" sweep >>sweeps
    rm -rf busy
    "$twinprint" sweep --config busy.yml >>sweeps
  done
}

# rush_to hooked|plain: each lane of pushes is one student after another.
rush_to() {
  local lane lanes=() index
  for ((lane = 0; lane < at_once; lane++)); do
    for ((index = lane; index < ${#repositories[@]}; index += at_once)); do
      timed "$1" push_to "$1" "${repositories[index]}"
    done &
    lanes+=($!)
  done
  for lane in "${lanes[@]}"; do
    wait "$lane"
  done
}

choose_repositories "$pusher_count"
class=$(class_times 1)
make_course "$class" '' "${repositories[@]}"
prepare_early_push "$class/mixed000000"
start_daemon_until_it_answers

keep_sweeping &
sweeper=$!
timed hooked-rush rush_to hooked
timed plain-rush rush_to plain
touch rush-is-over
wait "$sweeper"
stop_daemon

# A push that only a sweep has seen counts as lost.
kept=$(ask_store "SELECT count(DISTINCT author) FROM pushes JOIN authors ON authors.id = author
                  WHERE name <> 'early' AND way = 'hook' AND fate = 'landed' AND snapshot IS NOT NULL")
echo "${#repositories[@]} pushes, $at_once at a time, into a class of $(count_entries "$class")," \
  "beside $(grep -c '^task: ' sweeps) sweeps"
figure 'the whole rush, hooked / plain' "$(ratio_of_medians hooked-rush.ms plain-rush.ms)" x
figure 'slowest plain push' "$(percentile plain.ms 1)" ms
figure 'slowest hooked push' "$(percentile hooked.ms 1)" ms
figure "pushes not answered within the hook's deadline" "$(count_unanswered)" '' '==' 0
figure 'pushes lost' $((${#repositories[@]} - kept)) '' '==' 0
