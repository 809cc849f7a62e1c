#!/usr/bin/env bash
# Runs the sweep with the program that was built or restored.
set -euo pipefail
# shellcheck source=ci/action/runner.sh
source "$(dirname "$0")/runner.sh"

readonly longest_summary=1000000

# The store is only ever here, so this is where staff can record a decision.
dismiss_pair() {
  local assignment first second
  read -r assignment first second <<<"$INPUT_DISMISS"
  [[ -z $assignment ]] ||
    "$PROGRAM/twinprint" review dismiss --config "$INPUT_CONFIG" --assignment "$assignment" --reviewer "$GITHUB_ACTOR" \
      -- "$first" "$second"
}

[[ -n $RESTORED_KEY ]] ||
  annotate notice "No store was kept from an earlier run, so this sweep fetches everything and cannot tell who had code first."
set_output started true

# The program prints names that students chose, which the runner must not read as commands.
resume=$(</proc/sys/kernel/random/uuid)
echo "::stop-commands::$resume"
status=0
dismiss_pair 2>&1 || status=$?
"$PROGRAM/twinprint" sweep --config "$INPUT_CONFIG" --reports "$REPORTS" ${INPUT_SHARD:+--shard "$INPUT_SHARD"} 2>&1 ||
  status=$?
printf '\n::%s::\n' "$resume"

# Indented, so that Markdown keeps it as text, and cut to what the runner takes.
find "$REPORTS" -name '*.summary.txt' -print0 2>/dev/null | sort -z | xargs -0r sed 's/^/    /' |
  head -c "$longest_summary" >>"$GITHUB_STEP_SUMMARY" || true

((status == 0)) || exit "$status"
# A shard may be empty, and then has neither reports nor a store.
[[ -d $INPUT_STORE || -z $(ls -A "$REPORTS" 2>/dev/null) ]] ||
  fail "the sweep left nothing in $INPUT_STORE, so its store cannot be kept. Set the input 'store' to the course file's store."
