# shellcheck shell=bash
# What the tests in this folder share. Each takes the build folder as its argument, and runs in a scratch folder.
set -euo pipefail
export LC_ALL=C.UTF-8

tests=$(realpath "$(dirname "$0")")
source_tree=$(realpath "$tests/../../..")
build=$(realpath "$1")
scratch=$(mktemp -d -t twinprint-package.XXXXXX)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

expect_equal() {
  [[ $1 == "$2" ]] || fail "got '$1' in place of '$2'"
}

# Checks what every installation must hold under the prefix $1, and that it works.
check_installation() {
  local prefix=$1 file
  for file in share/man/man1/twinprint{,-hook,-scan,-review-dismiss}.1.gz share/bash-completion/completions/twinprint \
    share/twinprint/course.schema.json lib/systemd/system/twinprint{@.service,-sweep@.service,-sweep@.timer} \
    share/doc/twinprint/{copyright,config/course.example.yml,docs/commands.md} \
    share/doc/twinprint/licences/{libcli11-dev,libcpp-jwt-dev,libstdc++6,tree-sitter-unicode}.txt; do
    [[ -s $prefix/$file ]] || fail "$file is not installed"
  done
  # Each npm package is pinned where it is built in: by its name, its version and a hash.
  grep -ohE '(tree-sitter|d3)[a-z0-9-]* [0-9]+\.[0-9.]+' "$source_tree"/{cmake/TreeSitter,core/report/page/Embed}.cmake |
    while read -r name version; do
      grep -qi permission "$prefix"/share/doc/twinprint/licences/*"$name-$version.txt" || fail "no licence of $name"
    done
  ! grep -rlF -e "$source_tree/" -e "$build/" "$prefix" || fail "these files name the source tree"
  "$tests/use_installed.sh" "$prefix"
}
