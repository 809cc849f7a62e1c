#!/usr/bin/env bash
# Builds and runs the libFuzzer targets, under the address and undefined-behaviour sanitizers.
#
#   tests/fuzz/run.sh SECONDS [TARGET...]     each target for that long; by default all of them
#
# It needs clang-19, libclang-rt-19-dev and a finished build (./dev build, or the folder in $BUILD). Only the sources
# under test are compiled again; the rest comes from that build. Corpora and failing inputs stay in $BUILD/fuzz, and
# `$BUILD/fuzz/TARGET/fuzzer FILE` repeats a failure.
set -euo pipefail
cd "$(dirname "$0")/../.."

declare -A sources=(
  [decode]="core/source/decode/decode.cpp core/source/decode/encoding.cpp core/source/not_written.cpp"
  [notebook]="core/source/decode/notebook.cpp core/source/decode/decode.cpp"
  [tokenizer]="core/lang/parser/lexer.cpp core/lang/plain_text.cpp"
  [record]="core/lang/document_record.cpp core/lang/document.cpp core/lang/canonical.cpp
            $(echo core/lang/rewrite/*.cpp)"
  [objects]="core/git/sent_objects.cpp core/git/objects.cpp core/git/repository.cpp core/git/tree_walk.cpp
             core/source/gate.cpp core/source/path_filter.cpp core/source/compressed_folder.cpp"
  [hook_input]="hook/client/git.cpp hook/client/io.cpp hook/client/child.cpp hook/client/notice.cpp"
  [request]="daemon/push/notice.cpp daemon/http/message.cpp daemon/http/router.cpp"
)

if [[ ! ${1:-} =~ ^[1-9][0-9]*$ ]]; then
  echo "Usage: $0 SECONDS [TARGET...], with targets from: ${!sources[*]}" >&2
  exit 2
fi
seconds=$1
shift
(($# > 0)) || set -- "${!sources[@]}"
build=${BUILD:-build}
if [[ ! -f $build/daemon/libtwinprint_daemon.a ]]; then
  echo "$0: $build holds no finished build. Run ./dev build first." >&2
  exit 2
fi

# The fuzzer's own copy of a function comes first on the command line, and so wins over the build's.
compile() {
  local target=$1 folder=$2 files libraries
  read -r -d '' -a files <<<"${sources[$target]} tests/fuzz/$target.cpp tests/fuzz/entry.cpp" || true
  printf '#include "%s"\n' "${files[@]}" >"$folder/unit.cpp"
  local packages=(expat fmt icu-i18n libarchive libcrypto libgit2 libxxhash libzstd sqlite3 tbb uchardet)
  read -r -a libraries <<<"$(pkg-config --libs "${packages[@]}")"
  ccache clang++-19 -std=c++20 -w -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -I. \
    -DTWINPRINT_FUZZ_TARGET="fuzz_$target" -c "$folder/unit.cpp" -o "$folder/unit.o"
  clang++-19 -fsanitize=fuzzer,address,undefined -fuse-ld=mold -Wl,--allow-multiple-definition,--as-needed \
    "$folder/unit.o" "$build"/{core/*,config,ci,daemon,.}/lib*.a "${libraries[@]}" \
    -lboost_json -lcurl -lspdlog -lssl -lyaml-cpp -o "$folder/fuzzer"
}

# Gives a target one sound input to start from.
seed() {
  local id=0123456789012345678901234567890123456789
  case $1 in
    decode) iconv -t UTF-16LE tests/e2e/scan/samples/maze.py ;;
    notebook)
      printf '%s' '{"metadata": {"kernelspec": {"language": "python"}}, "cells": [{"cell_type": "code",
        "source": ["%time\r\n", "x = \"\u00e9\""]}, {"cell_type": "code", "input": "!ls"}]}'
      ;;
    objects) printf '100644 a.c\0%s40000 vendor\0%s' "${id::20}" "${id::20}" ;;
    hook_input) printf '%s %s refs/heads/main\n' "$id" "$id" ;;
    request) printf 'twinprint-notice 1\nevent pre-receive\ntime 1\nwait 1\nlost %s\n\n%s %s refs/a\n\n' "$id" "$id" "$id" ;;
    *) cat examples/course/starter/main.c ;;
  esac
}

failed=()
for target in "$@"; do
  if [[ ! -v sources[$target] ]]; then
    echo "$0: there is no target $target. Choose from: ${!sources[*]}" >&2
    exit 2
  fi
  folder=$build/fuzz/$target
  mkdir -p "$folder/corpus"
  compile "$target" "$folder"
  seed "$target" >"$folder/corpus/seed"
  if "$folder/fuzzer" -max_total_time="$seconds" -timeout=10 -artifact_prefix="$folder/" "$folder/corpus" \
    2>"$folder/log"; then
    echo "$target: $(tail -n 1 "$folder/log")"
  else
    echo "$target: FAILED, see $folder/log"
    failed+=("$target")
  fi
done
((${#failed[@]} == 0))
