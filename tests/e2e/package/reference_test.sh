#!/usr/bin/env bash
# docs/commands.md is what the programs define, and the --help of each command in it has an example.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/support.sh"

"$build/twinprint" manual .
diff -u "$source_tree/docs/commands.md" commands.md ||
  fail "docs/commands.md is out of date. Run: cmake --build $build --target reference"

grep '^## ' commands.md | while read -r _ program command; do
  read -ra words <<<"$command"
  help=$("$build/$program" "${words[@]}" --help)
  [[ $help == *$'\nExample'*$':\n'*"  $program${command:+ $command}"* ]] ||
    fail "$program $command --help has no example of its own"
done
