#!/usr/bin/env bash
# A sweep of 1,000 local repositories with nothing new, against the first
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

need "$twinprint"
choose_repositories "$(shrunk 1000)"
write_course
mkdir hooked
cp -r -t hooked "${repositories[@]}"
sync --file-system .

measured first "$twinprint" sweep
for ((run = 0; run < RUNS; run++)); do
  measured again "$twinprint" sweep
done
head -q -n 1 first.out again.out
print_cost 'first sweep' first
print_cost "nothing new, median of $RUNS" again
figure 'nothing new / first sweep' "$(ratio_of_medians again.ms first.ms)" x '<=' 0.1
