#!/usr/bin/env bash
# Pushes with and without the hook, into a large class and ten times that; the daemon's start
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

choose_repositories "$(shrunk 300)"
for factor in 1 10; do
  class=$(class_times "$factor")
  mkdir "$factor"
  cd "$factor"
  make_course "$class" '' "${repositories[@]}"
  starts=$((factor == 1 ? RUNS : 1))
  for ((run = 1; run <= starts; run++)); do
    prepare_early_push "$class/mixed000000"
    timed start start_daemon_until_it_answers
    ((run == starts)) || stop_daemon
  done
  for repository in "${repositories[@]}"; do
    push_both_ways "$repository"
  done
  memory=$(awk '$1 == "VmHWM:" { print $2 * 1024 / 1e6 }' "/proc/$daemon/status")
  stop_daemon

  echo "${#repositories[@]} first pushes into a class of $(count_entries "$class")"
  print_pushes
  if ((factor == 1)); then
    print_push_targets
    figure "from the daemon's start to an answer, median of $starts" "$(median start.ms)" ms '<=' 1000
  else
    figure 'ten times the class / the class, 95th percentile' "$(ratio_of_tails hooked.ms ../1/hooked.ms)" x '<=' 2
    figure "from the daemon's start to an answer" "$(median start.ms)" ms
  fi
  figure "the daemon's peak memory" "$memory" MB
  figure 'the store' "$(du --block-size=MB state/task.sqlite | tr -dc 0-9)" MB
  cd ..
done
