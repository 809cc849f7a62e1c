#include <fmt/core.h>

#include "cli/manual/outline.hpp"

namespace twinprint {
namespace {

std::string reference_table(std::string_view heading, std::string_view rows) {
  return rows.empty() ? "" : fmt::format("\n| {} | Meaning |\n|---|---|\n{}", heading, rows);
}

std::string reference_section(const CommandOutline& command) {
  constexpr std::string_view special = "\\|<*";
  std::string commands;
  for (const CommandOutline& below : command.commands) {
    commands += fmt::format("| [`{}`](#{}) | {} |\n", below.name, man_page_name(below),
                            with_backslashes(below.summary, special));
  }
  std::string options;
  for (const OptionOutline& option : command.options) {
    if (!option.inherited) {
      options += fmt::format("| `{}` | {} |\n", option.spelling(), with_backslashes(option.explanation(), special));
    }
  }
  return fmt::format("\n## {}\n\n{}\n\n```text\n{}\n```\n{}{}\n```text\n{}\n```\n", command.path, command.summary,
                     command.usage, reference_table("Command", commands), reference_table("Option", options),
                     command.notes);
}

}  // namespace

std::string reference_page(std::span<const CommandOutline> programs) {
  std::string page =
      "<!-- Written from the programs' own definitions. To renew it: cmake --build build --target reference -->\n"
      "# Commands\n\n"
      "`--help` and the man pages say the same. An option that ends in `...` can be repeated.\n";
  for (const CommandOutline& program : programs) {
    for (const CommandOutline* command : commands_within(program)) {
      page += reference_section(*command);
    }
  }
  return page;
}

}  // namespace twinprint
