#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace twinprint {

// Names, paths and code are written by students. These keep them text wherever they are shown.

/// As printable(), and no CI runner that reads the log takes it for a command.
std::string log_text(std::string_view text);

/// A CSV cell that no spreadsheet takes for a formula.
std::string csv_text(std::string_view text);

/// Prose for Markdown, in or outside a table.
std::string markdown_text(std::string_view text);
/// A name or a path for Markdown, in or outside a table.
std::string markdown_code(std::string_view text);

/// The text of a SARIF message, in which brackets would make a link and braces a placeholder.
std::string sarif_text(std::string_view text);

/// A relative URI for a path.
std::string uri_path(std::string_view path);

/// GitHub shows this many annotations of one level for a step, and drops the rest in silence.
constexpr std::size_t k_workflow_annotations = 10;

struct WorkflowCommand {
  std::string_view level;  ///< "notice", "warning" or "error".
  std::string_view title;
  std::string message;
  std::string file;  ///< Empty for the step as a whole.
  std::uint32_t line = 0;
  std::uint32_t end_line = 0;
};

/// The line that makes a GitHub runner show an annotation.
std::string workflow_line(const WorkflowCommand& command);

}  // namespace twinprint
