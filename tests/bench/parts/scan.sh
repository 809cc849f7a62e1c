#!/usr/bin/env bash
# A scan with no store, against parsing alone and against SIM; peak memory
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

need "$BUILD/bench-floor" sim_java
for path in soco-large/java-A1 soco-large/cpp-A2 projects/predator-prey; do
  task=${path#*/}
  choose_task "$CORPORA/$path"
  "$BUILD/bench-floor" "$CORPORA/$path" >size # Also brings the files into the page cache, for all alike.
  for ((run = 0; run < RUNS; run++)); do
    measured "$task-floor" "$BUILD/bench-floor" "$CORPORA/$path"
    measured "$task" "$twinprint" scan "${inputs[@]}"
    [[ $task != java-A1 ]] || measured sim sim_java -p "${inputs[0]}"/*/*
  done
  echo "$task: $(count_entries "${inputs[0]}") submissions, $(<size); medians of $RUNS"
  print_cost floor "$task-floor"
  print_cost scan "$task"
  figure 'scan / floor' "$(ratio_of_medians "$task.ms" "$task-floor.ms")" x '<=' 3
  figure 'peak memory, highest run' "$(percentile "$task.mb" 1)" MB '<=' 400
  if [[ $task == java-A1 ]]; then
    print_cost 'sim_java -p' sim
    figure 'scan / sim_java -p' "$(ratio_of_medians "$task.ms" sim.ms)" x '<=' 2
  fi
done
