#!/usr/bin/env bash
# A scan still takes each name of a format, detector, parameter, limit and language, and reads each extension.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

mkdir class
echo 'int x = 1;' | tee class/a.txt class/b.c >class/c.c

entries names | while read -r kind name; do
  case $kind in
    parameter) options=(--detector "${name%%.*}" --set "$name") ;;
    limit) options=(--limit "$name=1000") ;;
    *) options=("--$kind" "$name") ;;
  esac
  twinprint scan class --jobs 1 "${options[@]}" >scan.log 2>&1 || broken "$kind $name"$'\n'"$(cat scan.log)"
done

twinprint languages | grep -oP '(?<= )\.\S+' >offered.txt
expect_listed extensions offered.txt
