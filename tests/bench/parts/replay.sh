#!/usr/bin/env bash
# Pushes a whole task (TASK, by default soco/java), and checks that report then equals scan
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

task=$CORPORA/${TASK:-soco/java}
choose_task "$task"
repositories=()
for submission in "$task"/submissions/*; do
  repositories+=("own/${submission##*/}.git")
  commit_folder "$submission" "${repositories[-1]}"
done
make_course '' "${inputs[2]:-}" "${repositories[@]}"
start_daemon
for repository in "${repositories[@]}"; do
  push_both_ways "$repository"
done
stop_daemon
echo "${#repositories[@]} pushes into an empty class, $(grep -c 'is similar' hooked.said || true) warned"
print_pushes

measured report "$twinprint" report --assignment task --format csv
measured scan "$twinprint" scan "${inputs[@]}" --format csv
figure 'pairs that scan flags' $(($(wc -l <scan.out) - 1)) ''
# A report also lists the pairs that led to a warning and are no longer flagged.
awk -F, '$4 != 0' report.out | diff scan.out - | tee differences || true
figure 'rows in which report differs' "$(grep -c '^[<>]' differences || true)" '' '==' 0
