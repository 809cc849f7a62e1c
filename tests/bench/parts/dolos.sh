#!/usr/bin/env bash
# Every detector against one run of Dolos, which takes minutes and over 3 GB
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

choose_task "$CORPORA/soco-large/java-A1"
detectors=$("$twinprint" scan --help | sed -nE '/^Detectors/,/^$/s/^  ([a-z]+) .*/\1/p')
[[ $detectors == auto* ]] || fail 'scan --help does not list the detectors, with auto first'
install_dolos

echo "java-A1: $(count_entries "${inputs[0]}") submissions; medians of $RUNS for auto, one run of the others"
run_dolos '{"language": "java"}' 0.75 "${inputs[0]}"/*/*
print_cost Dolos dolos
for detector in $detectors; do
  repeats=1 target=10
  [[ $detector != auto ]] || repeats=$RUNS target=75
  for ((run = 0; run < repeats; run++)); do
    measured "$detector" "$twinprint" scan "${inputs[@]}" --detector "$detector"
  done
  print_cost "$detector" "$detector"
  figure "Dolos / $detector" "$(ratio_of_medians dolos.ms "$detector.ms")" x '>=' "$target"
done
