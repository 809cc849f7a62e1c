#!/usr/bin/env bash
# How closely the detector syntax agrees with Dolos, and runs with SIM
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

need jq sim_java sim_c

# Every pair, with no code set aside as common.
scan_all() {
  local count
  count=$(count_entries "${inputs[0]}")
  measured scan "$twinprint" scan "${inputs[0]}" --common-share 1 --candidates "$count" --min-score 0 \
    --top $((count ** 2)) --format json "$@"
}

# Prints the last scan's findings as "ID ID figure", each way round. Takes the metric for each of the two.
list_metric() {
  jq -r '.findings[] | "\(.a.name) \(.b.name) \(.metrics[$a])", "\(.b.name) \(.a.name) \(.metrics[$b])"' \
    --arg a "$1" --arg b "$2" scan.out
}

sim_percentages() {
  (cd "${inputs[0]}" && "sim_$1" -p -a -e -T -t 20 ./*/*) |
    sed -nE 's|^\./([^/]+)/.* consists for ([0-9]+) % of \./([^/]+)/.*|\1 \3 \2|p'
}

# judge TITLE OURS THEIRS TOLERANCE TARGET, for two files of figures. A pair that twinprint does not list counts as 0.
judge() {
  local share details
  awk -v tolerance="$4" '
    FILENAME == ARGV[1] { ours[$1, $2] = $3; next }
    {
      gap = ours[$1, $2] - $3
      gap = gap < 0 ? -gap : gap
      pairs++
      near += gap <= tolerance
      total += gap
      if (gap >= widest) { widest = gap; worst = $1 " " $2 }
    }
    END {
      printf "%f %d pairs, mean gap %.4f, widest %.3f (%s)\n",
        pairs ? 100 * near / pairs : 0, pairs, pairs ? total / pairs : 0, widest, worst
    }' "$2" "$3" >judged
  read -r share details <judged
  echo "$1: $details"
  figure "within $4" "$share" % '>=' "$5"
}

install_dolos
for language in java c; do
  choose_task "$CORPORA/soco/$language"
  scan_all --detector syntax -k 23 -w 1
  list_metric similarity similarity >ours
  run_dolos "{\"language\": \"$language\", \"kgramLength\": 23, \"kgramsInWindow\": 1}" 0 "${inputs[0]}"/*/*
  judge "$language, syntax / Dolos" ours dolos.out 0.02 95

  scan_all --detector runs
  list_metric percent_a percent_b >ours
  sim_percentages "$language" >theirs
  judge "$language, runs / SIM" ours theirs 5 90
done
