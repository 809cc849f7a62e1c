#!/usr/bin/env bash
# Kills the daemon with SIGKILL at seeded moments while four students push. Fails if a push is blocked, lost or stored
# twice, or if the findings differ from those of an undisturbed run. Run ./dev test first, which builds the test.
#
# Usage: tests/bench/kill_daemon.sh [ROUNDS [SEED]]      BUILD names another build folder.
set -euo pipefail

build=${BUILD:-$(dirname "$0")/../../build}
TWINPRINT_KILL_ROUNDS=${1:-200} TWINPRINT_KILL_SEED=${2:-1} exec "$build/push_tests" --gtest_filter='Killed.*'
