#!/usr/bin/env bash
# Each command of an earlier release is still there, with its flags and their choices.
# shellcheck source=tests/e2e/promises/support.sh
source "$(dirname "$0")/support.sh"

# Prints what one line of a --help offers, such as "-c,--config FILE=course.yml (Env:TWINPRINT_CONFIG)".
offered_by_option() {
  local names=${1%% *} value=${1#"${1%% *}"} name other choice
  for name in ${names//,/ }; do
    echo "$name${value:+ VALUE}"
    [[ $value != *' ...'* ]] || echo "$name repeats"
    [[ ! $value =~ Env:([A-Z_]+) ]] || echo "$name from ${BASH_REMATCH[1]}"
    if [[ $name == -? ]]; then
      for other in ${names//,/ }; do
        [[ $other == -? ]] || echo "$name is $other"
      done
    elif [[ $value =~ \{(.*)\} ]]; then
      for choice in ${BASH_REMATCH[1]//,/ }; do
        echo "$name $choice"
      done
    fi
  done
}

# Prints what the command, and each command under it, offers by its --help.
offered_by() {
  local help option command
  help=$("$@" --help)
  echo "$*"
  grep -oP '^  \K-\S+( \S+)*' <<<"$help" | while read -r option; do
    offered_by_option "$option" | sed "s/^/$* /"
  done
  sed -n '/^Subcommands:/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p' <<<"$help" | while read -r command; do
    offered_by "$@" "$command"
  done
}

offered_by twinprint >offered.txt
expect_listed commands offered.txt

# The hook's --help is not made from its parser, so it is run too. With an empty spool and no updates it sends nothing.
help=$(twinprint-hook --help)
mkdir spool
entries hook_commands | while read -ra words; do
  [[ ${words[0]} == --help || ${words[0]} == --version ]] ||
    for word in "${words[@]}"; do
      [[ $word != --* ]] || grep -qwe "$word" <<<"$help" || broken "$word in twinprint-hook --help"
    done
  twinprint-hook "${words[@]}" </dev/null >hook.log 2>&1 || broken "twinprint-hook ${words[*]}"
done
