#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <CLI/CLI.hpp>

namespace twinprint {

/// An option, or an argument that is given by its position.
struct OptionOutline {
  std::vector<std::string> flags;  ///< With their dashes, short ones first. None for an argument.
  std::string value;               ///< Such as "FILE"; empty if it takes none.
  std::vector<std::string> choices;
  std::string summary;  ///< With its default and its environment variable.
  bool repeatable = false;
  bool inherited = false;  ///< It belongs to the command above.

  /// Such as "-c, --config FILE".
  std::string spelling() const;
  /// The summary and the choices.
  std::string explanation() const;
};

/// What --help knows of a command. The reference page, the man pages and the completions are written from it.
struct CommandOutline {
  std::string name;
  std::string path;  ///< Such as "twinprint review show".
  std::string summary;
  std::string usage;
  std::string notes;  ///< Laid out for a terminal; they end with an example.
  std::vector<OptionOutline> options;
  std::vector<CommandOutline> commands;
};

/// Leaves out hidden commands.
CommandOutline outline_of(const CLI::App& program);

/// For a program that does without CLI11. Its --help starts with a line of summary and a line of usage.
CommandOutline outline_of_help(const std::string& name, std::string_view help);

/// The command and all below it, each before its own.
std::vector<const CommandOutline*> commands_within(const CommandOutline& command);

/// The text with a backslash before each of the given characters.
std::string with_backslashes(std::string_view text, std::string_view special);

/// docs/commands.md.
std::string reference_page(std::span<const CommandOutline> programs);

/// Such as "twinprint-review-show".
std::string man_page_name(const CommandOutline& command);
std::string man_page(const CommandOutline& command);

std::string bash_completion(const CommandOutline& program);
std::string zsh_completion(const CommandOutline& program);

}  // namespace twinprint
