#!/usr/bin/env bash
# Kills the daemon under pushes (ROUNDS, by default 200; SEED), and checks that none is blocked, lost or doubled
# shellcheck source=tests/bench/library.sh
source "$(dirname "$0")/../library.sh"

need "$BUILD/push_tests"
TWINPRINT_KILL_ROUNDS=${ROUNDS:-$(shrunk 200)} TWINPRINT_KILL_SEED=${SEED:-1} "$BUILD/push_tests" --gtest_filter='Killed.*'
