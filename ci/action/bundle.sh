#!/usr/bin/env bash
# Usage: bundle.sh PROGRAM FOLDER
# Fills FOLDER with the program and the libraries that it needs, so that FOLDER/twinprint runs on a bare Debian 12.
set -euo pipefail
program=$1
folder=$2

mkdir -p "$folder/bin" "$folder/lib"
cp "$program" "$folder/bin/twinprint"
libraries=$(ldd "$program")
# The C library stays the system's own, as it must agree with the loader and with the modules that look up hosts.
while read -r name arrow path _; do
  if [[ $arrow == '=>' && ! $name =~ ^lib(c|m|dl|rt|pthread|resolv)\.so ]]; then
    cp --dereference "$path" "$folder/lib/$name"
  fi
done <<<"$libraries"
loader=$(awk '$1 ~ /^\// { print $1 }' <<<"$libraries")

# Unlike LD_LIBRARY_PATH, the loader's option does not pass on to git.
cat >"$folder/twinprint" <<SCRIPT
#!/bin/sh
here=\$(dirname "\$0")
exec $loader --library-path "\$here/lib" "\$here/bin/twinprint" "\$@"
SCRIPT
chmod +x "$folder/twinprint"
