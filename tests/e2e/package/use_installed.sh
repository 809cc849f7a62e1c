#!/usr/bin/env bash
# Runs a scan and a hooked push with nothing but an installed twinprint.
# Usage: use_installed.sh PREFIX
set -euo pipefail
examples=$1/share/doc/twinprint/examples
TMPDIR=$(mktemp -d)
export TMPDIR
trap 'rm -rf "$TMPDIR"' EXIT
cd "$TMPDIR"

"$1/bin/twinprint" scan "$examples/course/answers" --starter "$examples/course/starter" --format csv | tee scan.csv
[[ $(tail -n +2 scan.csv | cut -d, -f1,2,4) == s02,s06,1 ]]

"$examples/demo.sh" "$1/bin" | tee demo.txt
grep -q '^remote: twinprint: .*similar' demo.txt
grep -qF "$1/bin/twinprint-hook" twinprint-demo.*/git/calc-s06.git/hooks/pre-receive
