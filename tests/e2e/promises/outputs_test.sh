#!/usr/bin/env bash
# The outputs still have each JSON field of an earlier release, with its type, and start with its CSV columns.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

scan() {
  twinprint scan --jobs 1 "$@" 2>scan.log || fail "$(cat scan.log)"
}

expect_columns() {
  local list columns
  for list in "$tests"/*/csv_columns.txt; do
    columns=$(grep -v '^#' "$list" | paste -sd,)
    [[ $(head -n 1 "$1"), == "$columns",* ]] || broken "the CSV columns $columns, at the start of $1"
  done
}

# The example class and what it lacks: a rare comment, a file that is skipped, and an archive.
cp -r "$samples/answers" class
echo '// Only two submissions have this remark about nothing.' | tee -a class/s02/calc.c >>class/s06/calc.c
touch class/s01/empty.c
class=(class --starter "$samples/starter" --archive "$samples/answers/s03" --within)

# Places in notebooks have cells.
mkdir notebooks tiny
for file in "$samples"/{starter,answers/s02,answers/s06}/calc.c; do
  jq -Rs '{nbformat: 4, cells: [{cell_type: "code", source: .}]}' "$file" >"notebooks/$(basename "${file%/*}").ipynb"
done
mv notebooks/starter.ipynb .

# A task that is too small to judge gets a note.
echo 'int x;' | tee tiny/a.c >tiny/b.c

{
  scan "${class[@]}" --format json --min-score 0
  scan notebooks --starter starter.ipynb --language c --detector runs --threshold 0.1 --format json
  scan tiny --format json
  for detector in winnow ngram syntax runs clones tiling semantic; do
    scan class --detector $detector --min-score 0 --top 1 --format json
  done
} | json_fields >offered.txt
expect_listed json_fields offered.txt

for format in sarif codequality; do
  scan "${class[@]}" --format $format | json_fields >offered.txt
  expect_listed ${format}_fields offered.txt
done

scan class --format csv >scan.csv
expect_columns scan.csv

# Only a course has pushes and decisions.
start_course
twinprint review confirm s02 s06 --note Read --reviewer staff >review.log
twinprint sweep --jobs 1 --reports swept >sweep.log 2>&1 || fail "$(cat sweep.log)"
for format in csv json; do
  twinprint report --jobs 1 --output report.$format 2>report.log || fail "$(cat report.log)"
done
for report in report swept/calc; do
  json_fields <$report.json >offered.txt
  expect_listed json_fields_of_a_course offered.txt
  expect_columns $report.csv
done
