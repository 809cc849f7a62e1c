#!/usr/bin/env bash
# A course file with any key of an earlier release still loads. Nothing is fetched, and no secret is read.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

printf '%s\n' id,name,team,role s01,First,red,student >roster.csv

# Prints a course file, in JSON, for each entry on standard input. It has the entry's key, and those that the key needs.
course_files() {
  jq -cR '
    capture("(?<key>\\S+) +(?<value>.*)") as {$key, $value}
    | {env: "SECRET"} as $secret
    | def needed_by($start; change): if $key | test("^(\($start))") then change else . end;
      {course: "cs101", roster: "roster.csv",
       assignments: [{name: "hw1", repos: "hw1-{student}"}, {name: "hw2", repos: "hw2-{student}"}]}
    | needed_by("hook.url"; .hook.token = $secret)
    | needed_by("server.tls"; .server = {tls_certificate: "cert.pem", tls_key: "key.pem"})
    | needed_by("forge.|assignments.repos.forge"; .forge = {kind: "github", url: "http://127.0.0.1", owner: "cs101"})
    | needed_by("forge.app."; .forge.app = {id: 1, key: $secret})
    | needed_by("forge.oidc."; .forge.oidc = {owner_id: 1})
    | needed_by("assignments.repos."; .assignments[0].repos = {})
    | needed_by("assignments.repos.pattern"; .assignments[0].repos.urls = ["http://127.0.0.1/hw1-s01.git"])
    | setpath($key | split(".") | if .[0] == "assignments" then [.[0], 0] + .[1:] else . end; $value | fromjson)'
}

loads() {
  echo "$1" >course.yml
  twinprint sweep --list >load.log 2>&1
}

# If unknown keys were ignored, a file would load without its key having any effect.
! loads "$(course_files <<<'hook.no_such_key 1')" || fail "an unknown key is taken, so this test shows nothing"

entries course_keys >keys.txt
course_files <keys.txt >files.txt
expect_equal "$(wc -l <files.txt)" "$(wc -l <keys.txt)"
paste keys.txt files.txt | while IFS=$'\t' read -r entry file; do
  loads "$file" || broken "$entry"$'\n'"$(cat load.log)"
done
