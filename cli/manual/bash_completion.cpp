#include <fmt/format.h>

#include "cli/manual/outline.hpp"

namespace twinprint {
namespace {

constexpr auto k_bash_completion = R"bash(# bash completion for twinprint. Where it offers nothing, bash offers files.
_twinprint() {{
  local current=$2 previous=$3 command=twinprint word flags='' words=''
  for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
    case "$command $word" in
{commands}    esac
  done
  case $command in
{words}  esac
  [[ $current != -* ]] || words=$flags
  [[ $previous != = ]] || previous=${{COMP_WORDS[COMP_CWORD-2]}}
  case "$command $previous" in
{values}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _twinprint twinprint
)bash";

}  // namespace

std::string bash_completion(const CommandOutline& program) {
  std::string commands;
  std::string words;
  std::string values;
  for (const CommandOutline* command : commands_within(program)) {
    std::vector<std::string> names;
    for (const CommandOutline& below : command->commands) {
      names.push_back(below.name);
      commands += fmt::format("      '{}') command+=\" $word\" ;;\n", below.path);
    }
    std::vector<std::string> flags;
    for (const OptionOutline& option : command->options) {
      for (const std::string& flag : option.flags) {
        flags.push_back(flag);
        if (!option.value.empty()) {
          values += fmt::format("    '{} {}') words='{}' ;;\n", command->path, flag, fmt::join(option.choices, " "));
        }
      }
    }
    words += fmt::format("    '{}') flags='{}' words='{}' ;;\n", command->path, fmt::join(flags, " "),
                         fmt::join(names, " "));
  }
  return fmt::format(k_bash_completion, fmt::arg("commands", commands), fmt::arg("words", words),
                     fmt::arg("values", values));
}

}  // namespace twinprint
