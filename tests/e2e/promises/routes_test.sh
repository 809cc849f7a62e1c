#!/usr/bin/env bash
# A daemon still answers each route of an earlier release, with the same fields and metrics.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

# Prints the status of the answer to the method $1, the path $2 and the body $3, and leaves its body in answer.txt.
ask() {
  curl --silent --show-error --noproxy '*' --unix-socket state/twinprint.sock --user staff:secret --request "$1" \
    ${3:+--json "$3"} --output answer.txt --write-out '%{http_code}' "http://localhost$2"
}

start_course
# A route that is turned off answers 404 too, but in other words.
expect_equal "$(ask GET /no/such/route)" 404
mv answer.txt no_route.txt

entries routes | while read -r method path status body; do
  got=$(ask "$method" "$path" "$body")
  if cmp -s answer.txt no_route.txt || [[ $status != any && $got != "$status" ]]; then
    broken "$method $path, which answers $got: $(head -c 300 answer.txt)"
  fi
done

entries route_fields | cut -d' ' -f1 | sort -u | while read -r path; do
  expect_equal "$(ask GET "$path")" 200
  # A pair's files are keyed by their content.
  jq 'if .files then .files |= [.[]] else . end' answer.txt | json_fields | while read -r field; do
    echo "$path $field"
  done
done >offered.txt
expect_listed route_fields offered.txt

expect_equal "$(ask GET /metrics)" 200
sed -n 's/^# TYPE //p' answer.txt >offered.txt
expect_listed metrics offered.txt
