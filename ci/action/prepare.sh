#!/usr/bin/env bash
# Readies a job for the sweep, and names what it caches and uploads.
set -euo pipefail
# shellcheck source=ci/action/runner.sh
source "$(dirname "$0")/runner.sh"

# Stands for the text on standard input in a cache key.
digest() {
  sha256sum | cut -c1-16
}

# What the program is built from.
source_digest() {
  (cd "$GITHUB_ACTION_PATH" && find CMakeLists.txt CMakePresets.json dev cmake core config hook ci daemon cli -type f -print0 |
    LC_ALL=C sort -z | xargs -0 sha256sum) | digest
}

[[ $REPOSITORY_VISIBILITY != public && $REPOSITORY_VISIBILITY != internal ]] ||
  fail "this repository is $REPOSITORY_VISIBILITY, and the sweep's log, cache and report name students. Run it in a private one."
[[ -f $INPUT_CONFIG ]] || fail "there is no course file $INPUT_CONFIG. Run actions/checkout first, and check the input 'config'."
[[ $INPUT_SHARD =~ ^([0-9]+/[0-9]+)?$ ]] || fail "shard is '$INPUT_SHARD'. Write it as I/N, such as 1/4."
grep -qs '^12\.' /etc/debian_version || fail "twinprint is built for Debian 12. Give the job the line 'container: debian:12'."

# The bare image has neither.
if ! command -v git >/dev/null || [[ ! -s /etc/ssl/certs/ca-certificates.crt ]]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends git ca-certificates
fi

set_output program "$RUNNER_TEMP/twinprint-program"
# A new point release of Debian brings a new build, and with it the mended libraries.
set_output program-key "twinprint-program-$(</etc/debian_version)-$(uname -m)-$(source_digest)"
set_output store-key "twinprint-store-$(echo "$INPUT_CONFIG $INPUT_SHARD" | digest)-"
set_output reports "$RUNNER_TEMP/twinprint-reports"
set_output artifact "twinprint-report${INPUT_SHARD:+-${INPUT_SHARD/\//-of-}}"
