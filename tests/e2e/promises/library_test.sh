#!/usr/bin/env bash
# A program that was written for release 0.1 builds against the installed package, and gets the right results.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

cmake --install "$build" --prefix prefix --component development >/dev/null
# A copy, so that no header of the source tree is within its reach.
cp -r "$tests/program" .
cmake -S program -B built -G Ninja -D "CMAKE_PREFIX_PATH=$scratch/prefix" --log-level=WARNING
cmake --build built --parallel 2 ||
  fail "source for release 0.1 no longer builds. Bring back what it uses; do not change the program"

git init --quiet --initial-branch=main repository
for version in starter answers/s02; do
  cp "$samples/$version/calc.c" repository
  git -C repository add .
  GIT_COMMITTER_DATE=2026-03-01T09:30:00Z git -C repository commit --quiet --message "$version"
done
git -C repository rev-list --objects --no-object-names --no-walk HEAD | git -C repository cat-file --batch >objects
tar -cf starter.tar -C "$samples/starter" calc.c
ln -s "$samples" course

built/promised
