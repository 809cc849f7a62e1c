#!/usr/bin/env bash
# Pushes that change one file of a project of about 20
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

task=$CORPORA/projects/predator-prey
project_files=20
rounds=5
need "$task/submissions" "$task/starter"

# The smallest projects of at least that many files push, and the others are in the store.
cp -r "$task/submissions" class
for project in class/*; do
  echo "$(find "$project" -type f | wc -l) ${project##*/}"
done | sort -n | awk -v least="$project_files" -v count="$(shrunk 40)" '$1 >= least && count-- > 0' >chosen
[[ -s chosen ]] || fail "$task has no project of $project_files files"
mapfile -t students < <(cut -d' ' -f2 chosen)
mkdir own
for student in "${students[@]}"; do
  mv "class/$student" own
  commit_folder "own/$student" "own/$student.git"
done

make_course "$PWD/class" "$task/starter" "${students[@]/%/.git}"
others=(class/*)
prepare_early_push "${others[0]}"
start_daemon_until_it_answers
for student in "${students[@]}"; do
  push_to plain "own/$student.git"
  push_to hooked "own/$student.git"
done
wait_for spool_is_empty
: >hooked.said

parsed_before=$(metric twinprint_files_parsed)
for ((round = 0; round < rounds; round++)); do
  for student in "${students[@]}"; do
    commit_change "own/$student" "own/$student.git"
    push_both_ways "own/$student.git"
  done
done
wait_for spool_is_empty
parsed=$(($(metric twinprint_files_parsed) - parsed_before))
stop_daemon

pushes=$((rounds * ${#students[@]}))
echo "$pushes pushes that change the largest of $(median chosen | cut -d' ' -f1) files (median)," \
  "in a class of $(count_entries "$task/submissions")"
print_pushes
print_push_targets
figure 'files parsed / pushes' "$(calculate "$parsed / $pushes")" x '==' 1
