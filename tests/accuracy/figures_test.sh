#!/usr/bin/env bash
# On a small packed set made from the sample course, the figures are those that its labels imply.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/../e2e/package/support.sh"

course=$tests/../../examples/course
mkdir corpora
for task in sample/{a,b,c}; do
  mkdir -p "$task"
  cp -r "$course/answers" "$task/submissions"
  cp -r "$course/starter" "$task"
  printf 'a,b,label\ns02,s06,1\n' >"$task/labels.csv"
done
# Here the copy has no label, and an honest pair has one.
printf 'a,b,label\ns01,s03,1\n' >sample/c/labels.csv
tar -cJf corpora/sample.tar.xz sample

BUILD=$build "$tests/run.sh" corpora >figures.md
cells() { grep -m1 -F "| $1 |" figures.md | cut -d'|' -f"$2" | xargs; }
expect_equal "$(cells sample 5-9)" "0.667 | 0.667 | 0.167 | - | 0.667"
expect_equal "$(cells 'sample, whole classes' 3-5)" "0.083 | - | 0.667"

printf 'a,b,label\ns01,s99,1\n' >sample/c/labels.csv
! BUILD=$build "$tests/run.sh" . fit 2>error.txt || fail "a label for nobody was taken"
grep -q 'label for s99' error.txt || fail "$(cat error.txt)"
