#!/usr/bin/env bash
# `cmake --install` into a scratch prefix: the programs, the units, the man pages and the CMake package work there.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/support.sh"

prefix="$scratch/a prefix"
for component in runtime development; do
  cmake --install "$build" --prefix "$prefix" --component $component --strip >/dev/null
done
# A build with debugging information names its sources on purpose.
find "$prefix" -name '*.a' -exec strip --strip-debug {} +
check_installation "$prefix"
[[ -s $prefix/share/zsh/site-functions/_twinprint ]] || fail "the zsh completion is not installed"

grep -qF "ExecStart=\"$prefix/bin/twinprint\" serve" "$prefix/lib/systemd/system/twinprint@.service"
systemd-analyze verify "$prefix"/lib/systemd/system/* 2>verify.log || fail "$(cat verify.log)"
! grep twinprint verify.log || fail "systemd finds fault with the units"

for page in "$prefix"/share/man/man1/*; do
  expect_equal "$(zcat "$page" | groff -man -Tutf8 -ww -z 2>&1)" ""
done
zcat "$prefix/share/man/man1/twinprint-scan.1.gz" | groff -man -Tascii -P-cbou >scan.txt
grep -qe '-o, --output FILE' scan.txt || fail "the man page of scan lacks --output"

examples=$prefix/share/doc/twinprint/examples
cmake -S "$examples/core" -B example -G Ninja -D "CMAKE_PREFIX_PATH=$prefix" --log-level=WARNING
cmake --build example
expect_equal "$(example/similar_pairs "$examples"/course/{answers,starter} | cut -d' ' -f1,2)" "s02 s06"
