#!/usr/bin/env bash
# How many labelled pairs that comparing everybody flags are also flagged by default
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

# Comparing everybody takes too long in a larger class, so there each submission gets this many candidates.
largest_exhaustive=$(shrunk 1000)
many_candidates=$(shrunk 300)

# Reads rows that start with two names, and prints the pairs with 1 in the given column, sorted.
pairs_with_one_in() { tr -d '\r' | awk -F, -v column="$1" '$column == 1 { print $1 < $2 ? $1 "," $2 : $2 "," $1 }' | sort -u; }

flagged_copies() {
  measured scan "$twinprint" scan "${inputs[@]}" --format csv "$@"
  pairs_with_one_in 4 <scan.out | comm -12 - copies
}

all_flagged=0 all_kept=0
for set in "$CORPORA"/*/; do
  compgen -G "$set*/labels.csv" >/dev/null || continue
  flagged=0 kept=0 against=everybody
  for labels in "$set"*/labels.csv; do
    choose_task "${labels%/*}"
    candidates=$(count_entries "${inputs[0]}")
    ((candidates <= largest_exhaustive)) || candidates=$many_candidates against="$many_candidates candidates, not everybody"
    pairs_with_one_in 3 <"$labels" >copies
    flagged_copies --candidates "$candidates" >exhaustive
    flagged_copies >default
    flagged=$((flagged + $(wc -l <exhaustive)))
    kept=$((kept + $(comm -12 exhaustive default | wc -l)))
  done
  printf '  %-16s %4d of %4d, against %s\n' "$(basename "$set")" "$kept" "$flagged" "$against"
  all_flagged=$((all_flagged + flagged)) all_kept=$((all_kept + kept))
done
((all_flagged > 0)) || fail "no labelled pair in $CORPORA is flagged"
figure "kept, of $all_flagged labelled pairs" "$(calculate "100 * $all_kept / $all_flagged")" % '>=' 99
