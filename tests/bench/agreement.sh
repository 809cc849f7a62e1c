#!/usr/bin/env bash
# Measures how closely `syntax` agrees with Dolos, and `runs` with SIM. Exits with 1 if a target is missed.
#
#   tests/bench/agreement.sh CORPUS [TWINPRINT]
#
# CORPUS holds java/submissions/ID/FILE and c/submissions/ID/FILE, one file a submission. Needs jq, npm and Debian's
# similarity-tester. Dolos is built once into $DOLOS_DIR (default: build/dolos), which takes a few minutes.
set -euo pipefail
export LC_ALL=C

if (($# < 1 || $# > 2)); then
  echo "usage: $0 CORPUS [TWINPRINT]" >&2
  exit 2
fi
root=$(realpath "$(dirname "$0")/../..")
corpus=$(realpath "$1")
twinprint=$(realpath "${2:-$root/build/twinprint}")
dolos_dir=${DOLOS_DIR:-$root/build/dolos}
for tool in jq npm sim_java sim_c "$twinprint"; do
  if ! command -v "$tool" >/dev/null; then
    echo "$tool is missing: run ./dev build, and install jq, npm and similarity-tester" >&2
    exit 2
  fi
done
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_dolos() {
  [[ -f $dolos_dir/installed ]] && return
  mkdir -p "$dolos_dir"
  npm_config_nodedir=/usr npm install --prefix "$dolos_dir" --ignore-scripts=false --no-audit --no-fund \
    --loglevel=error @dodona/dolos-lib@3.5.1 >&2
  touch "$dolos_dir/installed"
}

# The functions for each tool take a language and print lines of "ID ID figure".

dolos_similarities() {
  cd "$dolos_dir"
  node --input-type=module - "$1" "$corpus/$1"/submissions/*/* <<'JS'
import { Dolos } from "@dodona/dolos-lib";
const [language, ...paths] = process.argv.slice(2);
const report = await new Dolos({ language, kgramLength: 23, kgramsInWindow: 1 }).analyzePaths(paths);
const id = (file) => file.path.split("/").at(-2);
for (const pair of report.allPairs()) {
  console.log(id(pair.leftFile), id(pair.rightFile), pair.similarity);
}
JS
}

sim_percentages() {
  cd "$corpus/$1/submissions"
  "sim_$1" -p -a -e -T -t 20 ./*/* | sed -nE 's|^\./([^/]+)/.* consists for ([0-9]+) % of \./([^/]+)/.*|\1 \3 \2|p'
}

# Every pair, with no code set aside as common.
scan_all() {
  local submissions=("$corpus/$1"/submissions/*)
  "$twinprint" scan "$corpus/$1/submissions" --common-share 1 --candidates "${#submissions[@]}" --min-score 0 \
    --top "$((${#submissions[@]} ** 2))" --format json "${@:2}"
}

syntax_similarities() {
  scan_all "$1" --detector syntax -k 23 -w 1 |
    jq -r '.findings[] | "\(.a.name) \(.b.name) \(.metrics.similarity)", "\(.b.name) \(.a.name) \(.metrics.similarity)"'
}

runs_percentages() {
  scan_all "$1" --detector runs |
    jq -r '.findings[] | "\(.a.name) \(.b.name) \(.metrics.percent_a)", "\(.b.name) \(.a.name) \(.metrics.percent_b)"'
}

# Usage: judge TITLE LANGUAGE TOLERANCE TARGET, for the two files of figures.
# A pair that twinprint does not list counts as 0.
judge() {
  awk -v title="$1" -v language="$2" -v tolerance="$3" -v target="$4" '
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
      share = pairs ? 100 * near / pairs : 0
      printf "%-14s %-4s %6d pairs, %5.1f%% within %s (target %d%%), mean gap %.4f, widest %.3f (%s)\n",
        title, language, pairs, share, tolerance, target, pairs ? total / pairs : 0, widest, worst
      exit share < target
    }' "$scratch/ours" "$scratch/theirs" || status=1
}

install_dolos
status=0
for language in java c; do
  syntax_similarities "$language" >"$scratch/ours"
  (dolos_similarities "$language") >"$scratch/theirs"
  judge "syntax / Dolos" "$language" 0.02 95
  runs_percentages "$language" >"$scratch/ours"
  (sim_percentages "$language") >"$scratch/theirs"
  judge "runs / SIM" "$language" 5 90
done
exit "$status"
