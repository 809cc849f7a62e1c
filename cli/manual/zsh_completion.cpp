#include <fmt/format.h>

#include "cli/manual/outline.hpp"

namespace twinprint {
namespace {

std::string zsh_word(std::string_view text) { return '"' + with_backslashes(text, "\\\"$`") + '"'; }

std::string zsh_action(const OptionOutline& option) {
  if (!option.choices.empty()) {
    return fmt::format("({})", fmt::join(option.choices, " "));
  }
  const bool is_path =
      option.value == "FILE" || option.value == "PATH" || option.value == "DIR" || option.value == "FOLDER";
  // The guard offers no value, and leaves a word that starts with a dash to the flags.
  return is_path ? "_files" : fmt::format("_guard '^-*' '{}'", option.value);
}

/// The option as zsh's _arguments takes it: one specification for each of its flags.
std::vector<std::string> zsh_specifications(const OptionOutline& option) {
  const std::string value = option.value.empty() ? "" : fmt::format(":{}:{}", option.value, zsh_action(option));
  if (option.flags.empty()) {
    return {value};
  }
  std::vector<std::string> specifications;
  for (const std::string& flag : option.flags) {
    const bool takes_equals_sign = !value.empty() && flag.starts_with("--");
    specifications.push_back(fmt::format("{}{}{}[{}]{}", option.repeatable ? "*" : "", flag,
                                         takes_equals_sign ? "=" : "", with_backslashes(option.summary, "\\[]:"),
                                         value));
  }
  return specifications;
}

std::string zsh_function(const CommandOutline& command) {
  std::string body = "  _arguments";
  for (const OptionOutline& option : command.options) {
    for (const std::string& specification : zsh_specifications(option)) {
      body += " \\\n    " + zsh_word(specification);
    }
  }
  const std::string name = "_" + man_page_name(command);
  if (command.commands.empty()) {
    return fmt::format("{}() {{\n{}\n}}\n", name, body);
  }
  std::string commands;
  for (const CommandOutline& below : command.commands) {
    commands += "\n    " + zsh_word(below.name + ":" + below.summary);
  }
  return fmt::format(R"zsh({0}() {{
  local context state state_descr line
  local -A opt_args
  local -a choices=({1})
{2} \
    ': :->command' '*:: :->rest' && return
  case $state in
    command) _describe command choices ;;
    rest) (( $+functions[{0}-$words[1]] )) && {0}-$words[1] ;;
  esac
}}
)zsh",
                     name, commands, body);
}

}  // namespace

std::string zsh_completion(const CommandOutline& program) {
  std::string script = fmt::format("#compdef {}\n", program.name);
  for (const CommandOutline* command : commands_within(program)) {
    script += "\n" + zsh_function(*command);
  }
  return script + fmt::format("\n_{} \"$@\"\n", program.name);
}

}  // namespace twinprint
