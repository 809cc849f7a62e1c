#include "cli/manual/outline.hpp"

#include <fmt/format.h>

#include "config/text.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

std::string as_sentence(const std::string& text) { return text.ends_with('.') ? text : text + "."; }

/// CLI11 tells of an option's choices only in the name of its type, as in "FORMAT:{csv,json}".
std::vector<std::string> choices_in_type_name(const std::string& type) {
  const std::size_t open = type.find('{');
  if (open == std::string::npos) {
    return {};
  }
  return CLI::detail::split(type.substr(open + 1, type.find('}') - open - 1), ',');
}

OptionOutline outline_of_option(const CLI::Option& option) {
  OptionOutline outline{.summary = as_sentence(option.get_description()), .repeatable = option.get_expected_max() > 1};
  for (const std::string& name : option.get_snames()) {
    outline.flags.push_back("-" + name);
  }
  for (const std::string& name : option.get_lnames()) {
    outline.flags.push_back("--" + name);
  }
  if (option.get_positional()) {
    outline.value = option.get_name(true);
  } else if (option.get_items_expected_max() > 0) {
    const std::string type = option.get_type_name();
    outline.value = type.substr(0, type.find(':'));
    outline.choices = choices_in_type_name(type);
  }
  if (!option.get_envname().empty()) {
    outline.summary += fmt::format(" Also read from {}.", option.get_envname());
  }
  if (!option.get_default_str().empty()) {
    outline.summary += fmt::format(" Default: {}.", option.get_default_str());
  }
  return outline;
}

CommandOutline outline_of_command(const CLI::App& command, const CommandOutline* above) {
  CommandOutline outline{.name = command.get_name(),
                         .path = above != nullptr ? above->path + " " + command.get_name() : command.get_name(),
                         .summary = as_sentence(command.get_description()),
                         .notes = std::string(trim_spaces(command.get_footer()))};
  outline.usage = outline.path + " [OPTIONS]";
  for (const CLI::Option* option : command.get_options()) {
    OptionOutline& added = outline.options.emplace_back(outline_of_option(*option));
    added.inherited = above != nullptr && option == command.get_help_ptr();
    if (option->get_positional()) {
      outline.usage += " " + added.value;
    }
  }
  if (above != nullptr && command.get_fallthrough()) {
    for (const OptionOutline& option : above->options) {
      if (!option.inherited) {
        outline.options.emplace_back(option).inherited = true;
      }
    }
  }
  for (const CLI::App* below : command.get_subcommands([](const CLI::App* app) { return !app->get_group().empty(); })) {
    outline.commands.push_back(outline_of_command(*below, &outline));
  }
  if (!outline.commands.empty()) {
    outline.usage += command.get_require_subcommand_min() > 0 ? " COMMAND" : " [COMMAND]";
  }
  return outline;
}

}  // namespace

std::string OptionOutline::spelling() const {
  return std::string(trim_spaces(fmt::format("{} {}{}", fmt::join(flags, ", "), value, repeatable ? "..." : "")));
}

std::string OptionOutline::explanation() const {
  return choices.empty() ? summary : fmt::format("{} Values: {}.", summary, fmt::join(choices, ", "));
}

CommandOutline outline_of(const CLI::App& program) { return outline_of_command(program, nullptr); }

CommandOutline outline_of_help(const std::string& name, std::string_view help) {
  constexpr std::string_view label = "\nUsage: ";
  const std::size_t summary_end = help.find(label);
  const std::size_t usage_end = help.find("\n\n", summary_end);
  if (usage_end == std::string_view::npos) {
    throw Error("`{} --help` shows no usage. Build both programs again.", name);
  }
  return {.name = name,
          .path = name,
          .summary = std::string(help.substr(0, summary_end)),
          .usage = std::string(help.substr(0, usage_end).substr(summary_end + label.size())),
          .notes = std::string(help.substr(0, help.find_last_not_of('\n') + 1).substr(usage_end + 2))};
}

std::vector<const CommandOutline*> commands_within(const CommandOutline& command) {
  std::vector<const CommandOutline*> all{&command};
  for (const CommandOutline& below : command.commands) {
    const std::vector<const CommandOutline*> more = commands_within(below);
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

std::string with_backslashes(std::string_view text, std::string_view special) {
  std::string escaped;
  for (const char character : text) {
    if (special.find(character) != std::string_view::npos) {
      escaped += '\\';
    }
    escaped += character;
  }
  return escaped;
}

}  // namespace twinprint
