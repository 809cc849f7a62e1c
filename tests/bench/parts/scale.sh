#!/usr/bin/env bash
# A scan of ten times the class, and of 2,000 identical submissions
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

need "$twinprint" jq
megabytes_in() { find "$1/" -type f -printf '%s\n' | awk '{ bytes += $1 } END { print bytes / 1e6 }'; }

tenfold=$(class_times 10)
bytes=$(calculate "$(megabytes_in "$tenfold") / $(megabytes_in "$large_class")")
sync --file-system .
for ((run = 0; run < RUNS; run++)); do
  measured class "$twinprint" scan "$large_class"
done
measured tenfold "$twinprint" scan "$tenfold"
head -q -n 1 class.out tenfold.out
print_cost "the class, median of $RUNS" class
print_cost 'ten times the class' tenfold
figure 'source, ten times the class / the class' "$bytes" x
figure 'time' "$(ratio_of_medians tenfold.ms class.ms)" x '<=' 15
figure 'peak memory' "$(ratio_of_medians tenfold.mb class.mb)" x '<=' 12

# A submission of the median size is the one that everybody hands in.
original=$(du --bytes --summarize "$large_class"/* >sizes && median sizes | cut -f2)
copies=$(shrunk 2000)
mkdir identical
for ((copy = 0; copy < copies; copy++)); do
  cp -r "$original" "identical/s$copy"
done
measured identical "$twinprint" scan identical
measured json "$twinprint" scan identical --format json --top 1
head -n 1 identical.out
figure time "$(median identical.ms)" ms '<=' 10000
figure 'time / that of the class' "$(ratio_of_medians identical.ms class.ms)" x
figure clusters "$(jq '.clusters | length' json.out)" '' '==' 1
figure 'members of the largest' "$(jq '.clusters[0].members | length' json.out)" '' '==' "$copies"
figure 'pairs compared / all pairs' "$(jq ".compared_pairs / ($copies * ($copies - 1) / 2)" json.out)" x '<' 1
