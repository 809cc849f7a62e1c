#include "core/report/escape.hpp"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>

#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Passes each byte that `is_special` through `encode`.
std::string encode_bytes(std::string_view text, const auto& is_special, const auto& encode) {
  std::string result;
  for (const char byte : text) {
    result += is_special(byte) ? encode(byte) : std::string(1, byte);
  }
  return result;
}

std::string percent_encoded(char byte) { return fmt::format("%{:02X}", static_cast<unsigned char>(byte)); }

bool opens_with(std::string_view text, std::string_view characters) {
  const std::size_t first = text.find_first_not_of(' ');
  return first != std::string_view::npos && characters.find(text[first]) != std::string_view::npos;
}

std::string workflow_property(std::string_view text) {
  return encode_bytes(log_text(text), boost::is_any_of("%:,"), percent_encoded);
}

}  // namespace

std::string log_text(std::string_view text) {
  std::string result = boost::replace_all_copy(printable(text), "##[", "##\\x5b");
  const std::size_t first = result.find_first_not_of(' ');
  if (first != std::string::npos && result.compare(first, 2, "::") == 0) {
    result.replace(first, 1, "\\x3a");
  }
  return result;
}

std::string csv_text(std::string_view text) {
  std::string cell = printable(text);
  if (opens_with(cell, "=+-@")) {
    cell.insert(0, 1, '\'');
  }
  // Spreadsheets in much of Europe split at semicolons.
  if (cell.find_first_of(",;\"") == std::string::npos) {
    return cell;
  }
  return '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
}

std::string markdown_text(std::string_view text) {
  return encode_bytes(printable(text), boost::is_any_of("\\`*_[]<>&|~#!@$:\""),
                      [](char byte) { return fmt::format("&#{:d};", byte); });
}

std::string markdown_code(std::string_view text) {
  // Renderers disagree about these inside a code span.
  const std::string shown = log_text(text);
  const bool plain = !shown.empty() && shown.find_first_of("\\`|<>") == std::string::npos;
  return plain ? '`' + shown + '`' : markdown_text(text);
}

std::string sarif_text(std::string_view text) {
  return encode_bytes(text, boost::is_any_of("[]\\{}"),
                      [](char byte) { return std::string{byte == '{' || byte == '}' ? byte : '\\', byte}; });
}

// libcurl would do this, but the core does not link it.
std::string uri_path(std::string_view path) {
  const auto is_reserved = [](char byte) {
    return !is_ascii_letter_or_digit(byte) && std::string_view("-._~/").find(byte) == std::string_view::npos;
  };
  return encode_bytes(path, is_reserved, percent_encoded);
}

std::string workflow_line(const WorkflowCommand& command) {
  std::string line = fmt::format("::{} ", command.level);
  if (!command.file.empty()) {
    line += fmt::format("file={},line={},endLine={},", workflow_property(command.file), command.line, command.end_line);
  }
  return line + fmt::format("title={}::{}\n", workflow_property(command.title),
                            encode_bytes(log_text(command.message), boost::is_any_of("%"), percent_encoded));
}

}  // namespace twinprint
