#!/usr/bin/env bash
# The Action still has each input and output of an earlier release, and hands each input on.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

action=$source_tree/action.yml
awk '/^[a-z]/ { section = $1 } /^  [a-z]/ && section ~ /^(in|out)puts:$/ { print section, $1 }' "$action" |
  sed 's/s: / /; s/:$//' >offered.txt
expect_listed action offered.txt

entries action | while read -r kind name; do
  [[ $kind != input ]] || grep -qP "inputs\\.$name(?![\\w-])" "$action" || broken "the input $name, which no step uses"
done
! grep -E '^ +required: *true' "$action" || broken "a workflow that gives no input"
