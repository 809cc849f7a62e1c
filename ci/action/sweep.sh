#!/usr/bin/env bash
# Runs the sweep with the program that was built or restored.
set -euo pipefail
# shellcheck source=ci/action/runner.sh
source "$(dirname "$0")/runner.sh"

readonly longest_summary=1000000

sweep() {
  "$PROGRAM/twinprint" sweep --config "$INPUT_CONFIG" ${INPUT_SHARD:+--shard "$INPUT_SHARD"} "$@"
}

# The store is only ever here, so this is where staff can record a decision. Every shard gets the same input, and
# the one that holds the assignment acts on it.
dismiss_pair() {
  local assignment first second held
  read -r assignment first second <<<"$INPUT_DISMISS"
  [[ -n $assignment ]] || return 0
  held=$(sweep --list --assignment "$assignment") || return
  [[ -z $held ]] ||
    "$PROGRAM/twinprint" review dismiss --config "$INPUT_CONFIG" --assignment "$assignment" --reviewer "$GITHUB_ACTOR" \
      -- "$first" "$second"
}

# Indented, so that Markdown keeps it as text, and cut to what the runner takes. The reports' paths end with the job.
write_summary() {
  find "$REPORTS" -name '*.summary.txt' -print0 2>/dev/null | sort -z |
    xargs -0r sed -E '/^  (same )?report  /d; s/^/    /' | head -c "$longest_summary" >>"$GITHUB_STEP_SUMMARY" || true
}

assignments=$(sweep --list)
if [[ -z $assignments ]]; then
  echo "Shard $INPUT_SHARD has no assignment to sweep."
  exit 0
fi

[[ -n $RESTORED_KEY ]] ||
  annotate notice "No store was kept from an earlier run, so this sweep fetches everything and cannot tell who had code first."
set_output started true

# The program prints names that students chose, which the runner must not read as commands.
resume=$(</proc/sys/kernel/random/uuid)
echo "::stop-commands::$resume"
status=0
dismiss_pair 2>&1 || status=$?
sweep --reports "$REPORTS" 2>&1 || status=$?
printf '\n::%s::\n' "$resume"
write_summary

((status == 0)) || exit "$status"
[[ -d $INPUT_STORE ]] ||
  fail "the sweep left nothing in $INPUT_STORE, so its store cannot be kept. Set the input 'store' to the course file's store."
