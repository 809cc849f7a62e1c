#!/usr/bin/env bash
# Sends the job's commit to the course's daemon and shows the answer. Needs only git, curl and jq.
# Whatever keeps it from getting an answer ends in a notice and a green build.
set -uo pipefail
# shellcheck source=ci/action/runner.sh
source "$(dirname "$0")/runner.sh"

# Larger files stay behind unless the daemon asks for them, as they are nearly always data.
readonly first_try_filter=--filter=blob:limit=1m
readonly incomplete_upload=422
export GIT_NO_REPLACE_OBJECTS=1 GIT_TERMINAL_PROMPT=0

give_up() {
  annotate notice "This commit was not checked for similar code: $1"
  set_output verdict unchecked
  set_output lines '[]'
  exit 0
}

read_inputs() {
  [[ $INPUT_MODE == check ]] || fail "mode is '$INPUT_MODE'. Set it to check or sweep."
  [[ $INPUT_FAIL_ON_MATCH =~ ^(true|false)$ ]] || fail "fail-on-match is '$INPUT_FAIL_ON_MATCH'. Set it to true or false."
  [[ $INPUT_TIMEOUT =~ ^[1-9][0-9]*$ ]] || fail "timeout is '$INPUT_TIMEOUT'. Set it to a number of seconds."
  server=${INPUT_SERVER%/}
  [[ -n $server ]] || give_up "the workflow names no daemon. Set the input 'server'."
  [[ $server =~ ^(https://|http://(127\.0\.0\.1|localhost)(:[0-9]+)?(/|$)) ]] ||
    give_up "code and token are sent over HTTPS only. Begin the input 'server' with https://."
  local tool
  for tool in git curl jq; do
    command -v "$tool" >/dev/null || give_up "this runner lacks $tool. Install it in an earlier step."
  done
  [[ -n ${ACTIONS_ID_TOKEN_REQUEST_URL:-} && -n ${ACTIONS_ID_TOKEN_REQUEST_TOKEN:-} ]] ||
    give_up "the job has no OIDC token. It needs the permission 'id-token: write', which forks' pull requests never get."
}

# For a pull request the job's own commit is a test merge. Its head is checked, and the merge goes along as proof.
choose_commit() {
  commit=$GITHUB_SHA
  if [[ $GITHUB_EVENT_NAME == pull_request ]]; then
    commit=$(jq -r '.pull_request.head.sha' "$GITHUB_EVENT_PATH" 2>/dev/null)
  fi
  [[ $commit =~ ^[0-9a-f]+$ ]] || give_up "the event names no commit."
}

# Writes the objects of the commit, with no history. Arguments go to rev-list.
pack_objects() {
  {
    git -C "$repository" rev-list --objects --no-object-names --no-walk "$@" "$commit" &&
      { [[ $commit == "$GITHUB_SHA" ]] || git -C "$repository" rev-parse --verify "$GITHUB_SHA^{commit}"; }
  } 2>/dev/null | git -C "$repository" cat-file --batch >"$work/objects" 2>/dev/null
}

# For when nothing is checked out, or a shallow checkout lacks the head of a pull request.
fetch_commit() {
  local format=sha1 credential
  ((${#commit} == 40)) || format=sha256
  credential=$(printf 'x-access-token:%s' "$INPUT_GITHUB_TOKEN" | jq -Rr @base64)
  repository=$work/repository.git
  git init --quiet --bare --object-format=$format "$repository" &&
    GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=http.extraHeader GIT_CONFIG_VALUE_0="Authorization: Basic $credential" \
      git -C "$repository" -c http.followRedirects=false -c http.lowSpeedLimit=1 -c http.lowSpeedTime="$INPUT_TIMEOUT" \
      fetch --quiet --no-tags --depth=1 "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git" "$commit" "$GITHUB_SHA" 2>/dev/null
}

# Calls curl with a bearer token, which reaches it through a pipe and so is on no command line.
curl_with_token() {
  local token=$1
  shift
  curl --disable --silent --show-error --connect-timeout 10 --max-time "$INPUT_TIMEOUT" \
    --header @<(printf 'Authorization: Bearer %s' "$token") "$@" 2>"$work/error"
}

# Sets `status`, and leaves the reply in $work/answer.
ask_daemon() {
  local audience token
  audience=$(jq -rn --arg text "$INPUT_AUDIENCE" '$text | @uri')
  token=$(curl_with_token "$ACTIONS_ID_TOKEN_REQUEST_TOKEN" --fail "$ACTIONS_ID_TOKEN_REQUEST_URL&audience=$audience" |
    jq -er '.value | strings' 2>/dev/null)
  [[ -n $token ]] || give_up "GitHub gave the job no OIDC token. $(<"$work/error")"
  status=$(curl_with_token "$token" --header 'Content-Type: application/octet-stream' --data-binary "@$work/objects" \
    --output "$work/answer" --write-out '%{http_code}' "$server/v1/action/check?commit=$commit") ||
    give_up "the daemon cannot be reached. $(<"$work/error")"
}

show_answer() {
  local verdict
  [[ $status == 200 ]] || give_up "the daemon answered $status: $(jq -Rrs '.[:300]' "$work/answer" 2>/dev/null)"
  verdict=$(jq -r '.verdict' "$work/answer" 2>/dev/null)
  [[ $verdict =~ ^(clear|similar|refused)$ ]] || give_up "the answer is not twinprint's. Check the input 'server'."

  jq -r '.annotations | split("\n")[] | select(test("^::(notice|warning|error)[ :][^\r]*$"))' "$work/answer"
  jq -r '.summary' "$work/answer" >>"$GITHUB_STEP_SUMMARY"
  set_output verdict "$verdict"
  set_output lines "$(jq -c '.lines' "$work/answer")"
  echo "twinprint checked $commit: $verdict"
  [[ $verdict == clear || $INPUT_FAIL_ON_MATCH == false ]] || exit 1
}

read_inputs
choose_commit
work=$(mktemp -d "$RUNNER_TEMP/twinprint.XXXXXX") || give_up "there is no room for temporary files."
trap 'rm -rf "$work"' EXIT

repository=$GITHUB_WORKSPACE
pack_objects "$first_try_filter" || { fetch_commit && pack_objects "$first_try_filter"; } ||
  give_up "it is not checked out and cannot be fetched. The job needs the permission 'contents: read'."
ask_daemon
if [[ $status == "$incomplete_upload" ]] && pack_objects; then
  ask_daemon
fi
show_answer
