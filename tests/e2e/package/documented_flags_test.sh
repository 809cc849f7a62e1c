#!/usr/bin/env bash
# Each flag that the README, the manual or an example gives to one of the programs exists for that command.
# shellcheck source=tests/e2e/package/support.sh
source "$(dirname "$0")/support.sh"

# Prints the --help of the command that the words, a program and its arguments, would run.
help_for() {
  local command=("$build/$1") word help
  help=$("${command[@]}" --help)
  for word in "${@:2}"; do
    if [[ $word =~ ^[a-z][a-z-]*$ && $help == *$'\nSubcommands:'*$'\n  '"$word "* ]]; then
      command+=("$word")
      # A step of `review` takes the options of `review` too.
      ((${#command[@]} > 2)) || help=""
      help+=$'\n'$("${command[@]}" --help)
    fi
  done
  echo "$help"
}

# Prints each call in the file that has a flag, up to the end of its code span or shell command.
calls_in() {
  sed -e ':join' -e '/\\$/{N;s/\\\n//;b join' -e '}' "$1" |
    grep -oP "(?<![\\w.@-])twinprint(-hook)? [^\`|#;&)'\"]*" | grep -P ' --?[a-z]' || true
}

unknown_flags() {
  local words word help
  calls_in "$1" | while read -ra words; do
    help=$(help_for "${words[@]}")
    for word in "${words[@]}"; do
      if [[ $word =~ ^--?[a-z][a-z-]* ]] && ! grep -qP "^(  (-\\w,)?|Usage:.*[ |])${BASH_REMATCH[0]}[ ,]" <<<"$help"; then
        echo "$word in ${words[*]}"
      fi
    done
  done
}

printf '%s\n' "twinprint review show a b --config x \\" "  --top 3" "twinprint sweep --min-score=0 -j 2" >wrong.md
expect_equal "$(unknown_flags wrong.md | cut -d' ' -f1 | xargs)" "--top --min-score=0"

for file in "$source_tree"/{,docs/,examples/*/}*.md "$source_tree"/examples/*.{sh,yml}; do
  unknown=$(unknown_flags "$file")
  [[ -z $unknown ]] || fail "$file has flags that do not exist: $unknown"
done
