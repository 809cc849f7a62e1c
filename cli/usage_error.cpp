#include "cli/usage_error.hpp"

#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include "cli/manual/outline.hpp"
#include "config/text.hpp"
#include "core/report/escape.hpp"

namespace twinprint {
namespace {

/// The innermost command that the command line named.
CommandOutline command_in_use(const CLI::App& program) {
  CommandOutline outline = outline_of(program);
  for (const CLI::App* app = &program; !app->get_subcommands().empty();) {
    app = app->get_subcommands().front();
    if (const auto below = std::ranges::find(outline.commands, app->get_name(), &CommandOutline::name);
        below != outline.commands.end()) {
      outline = CommandOutline(*below);
    }
  }
  return outline;
}

std::string unknown_word_text(const CommandOutline& command, const std::string& word) {
  const bool is_flag = word.starts_with('-');
  std::vector<std::string_view> known;
  if (is_flag) {
    for (const OptionOutline& option : command.options) {
      known.insert(known.end(), option.flags.begin(), option.flags.end());
    }
  } else {
    for (const CommandOutline& below : command.commands) {
      known.push_back(below.name);
    }
  }
  if (known.empty()) {
    return fmt::format("'{}' is one argument too many", word);
  }
  const std::string name = word.substr(0, word.find('='));
  return fmt::format("there is no {} '{}'. The nearest is '{}'", is_flag ? "option" : "command", name,
                     nearest_word(name, known));
}

}  // namespace

std::string usage_error_text(const CLI::App* program, const CLI::Error& error) {
  const CommandOutline command = command_in_use(*program);
  // A word that nothing took is the likelier mistake, whatever CLI11 met first.
  std::vector<std::string> unknown = program->remaining(true);
  std::erase(unknown, "--");
  std::string cause = error.what();
  if (!unknown.empty()) {
    cause = unknown_word_text(command, unknown.front());
  } else if (program->get_subcommands().empty()) {
    cause = "name a command, such as scan";
  }
  return fmt::format("twinprint: {}{}\nRun `{} --help` for more.\n", log_text(cause), cause.ends_with('.') ? "" : ".",
                     command.path);
}

}  // namespace twinprint
