#!/usr/bin/env bash
# The Debian package names what it needs, and its content works when unpacked.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/support.sh"

cpack --config "$build/CPackConfig.cmake" -B "$scratch"
package=$(echo twinprint_*.deb)

expect_equal "twinprint $(dpkg-deb --field "$package" Version)" "$("$build/twinprint" --version)"
depends=", $(dpkg-deb --field "$package" Depends),"
for name in 'git,' 'curl,' libgit2 libsqlite3 libstdc++6; do
  [[ $depends == *", $name"* ]] || fail "the package does not depend on $name$depends"
done
! dpkg-deb --contents "$package" | grep -vE '^(drwxr-xr-x|-rw-r--r--|-rwxr-xr-x) root/root .* \./usr/' ||
  fail "these have a wrong owner, mode or place"

dpkg-deb --extract "$package" root
check_installation "$scratch/root/usr"
[[ -s root/usr/share/zsh/vendor-completions/_twinprint ]] || fail "the zsh completion is not where Debian looks"
expect_equal "$(grep -hoE '^ExecStart=[^ ]+' root/usr/lib/systemd/system/* | uniq)" 'ExecStart="/usr/bin/twinprint"'
