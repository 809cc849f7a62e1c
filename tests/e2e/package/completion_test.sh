#!/usr/bin/env bash
# Real shells complete commands, flags and choices.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/support.sh"

"$build/twinprint" manual .
touch hand-ins.zip

# Prints the command line as it stands after the text $2 and a tab were typed into the shell $1.
completed() {
  zsh -f "$tests/press_tab.zsh" "$@"
}

for shell in bash zsh; do
  while IFS='>' read -r typed expected; do
    expect_equal "$shell: $(completed $shell "twinprint $typed")" "$shell: $typed$expected"
  done <<'CASES'
sw>eep
scan --fail>-on-match
scan --format sar>if
scan --format=sar>if
scan hand>-ins.zip
review --assignment hw1 dism>iss
review dismiss --assi>gnment
init --fail>
CASES
done
