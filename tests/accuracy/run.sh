#!/usr/bin/env bash
# Prints the figures of docs/accuracy.md with the program that is already built. ./dev accuracy builds it first.
set -euo pipefail

refuse() {
  cat >&2 <<TEXT
Usage: ./dev accuracy CORPORA [PART...]

CORPORA holds each set as a folder SET or as a file SET.tar.xz, with SET/TASK/submissions/ID/FILE in it. Beside
submissions, a task may have:
  labels.csv  a heading, then rows of two ids and 1 for a copy or 0 for independent work.
              If there is no 0, every pair that is not listed counts as independent.
  unsure.txt  the ids of students whose unlisted pairs count neither way
  starter     the starter code

Parts (default: all):
  fit        fits the constants of auto, and scores each set with the built-in ones and with held-out ones
  replay     the same, and then counts who is warned when each class pushes in turn
  detectors  scores each set with every detector

accuracy: $1
TEXT
  exit 2
}

[[ -d ${1:-} ]] || refuse 'give the folder CORPORA first'
for part in "${@:2}"; do
  [[ $part =~ ^(fit|replay|detectors)$ ]] || refuse "there is no part named $part"
done

sets=$(mktemp -d)
trap 'rm -rf "$sets"' EXIT
shopt -s nullglob
for packed in "$1"/*.tar.xz; do
  tar -xf "$packed" -C "$sets" --no-same-owner
done
for folder in "$1"/*/; do
  [[ -e $sets/$(basename "$folder") ]] || ln -s "$(realpath "$folder")" "$sets"
done
"${BUILD:-$(dirname "$0")/../../build}/accuracy" "$sets" "${@:2}"
