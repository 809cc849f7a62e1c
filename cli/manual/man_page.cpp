#include <algorithm>

#include <fmt/core.h>

#include "cli/manual/outline.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

/// Text that roff prints as it stands, so that an example can be pasted into a shell.
std::string roff_text(std::string_view text) {
  std::string escaped;
  char before = '\n';
  for (const char character : text) {
    switch (character) {
      case '\\':
        escaped += "\\e";
        break;
      case '-':
        escaped += "\\-";
        break;
      case '\'':
        escaped += "\\(aq";
        break;
      case '`':
        escaped += "\\(ga";
        break;
      case '.':
        escaped += before == '\n' ? "\\&." : ".";
        break;
      default:
        escaped += character;
    }
    before = character;
  }
  return escaped;
}

std::string man_entry(std::string_view term, std::string_view meaning) {
  return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff_text(term), roff_text(meaning));
}

std::string man_section(std::string_view title, std::string_view body) {
  return body.empty() ? "" : fmt::format(".SH {}\n{}", title, body);
}

}  // namespace

std::string man_page_name(const CommandOutline& command) {
  std::string name = command.path;
  std::ranges::replace(name, ' ', '-');
  return name;
}

std::string man_page(const CommandOutline& command) {
  const std::string name = man_page_name(command);
  std::string commands;
  for (const CommandOutline& below : command.commands) {
    commands += man_entry(below.name, fmt::format("{} See {}(1).", below.summary, man_page_name(below)));
  }
  std::string options;
  for (const OptionOutline& option : command.options) {
    options += man_entry(option.spelling(), option.explanation());
  }
  return fmt::format(".TH {} 1 \"\" \"twinprint {}\"\n.nh\n.ad l\n", name, version()) +
         man_section("NAME", fmt::format("{} \\- {}\n", roff_text(name), roff_text(command.summary))) +
         man_section("SYNOPSIS", roff_text(command.usage) + "\n") + man_section("COMMANDS", commands) +
         man_section("OPTIONS", options) + man_section("NOTES", ".nf\n" + roff_text(command.notes) + "\n.fi\n") +
         man_section("SEE ALSO", name == "twinprint" ? "twinprint\\-hook(1)\n" : "twinprint(1)\n");
}

}  // namespace twinprint
