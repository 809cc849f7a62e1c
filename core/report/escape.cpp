#include "core/report/escape.hpp"

#include <fmt/core.h>

#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// Writes each of the `special` bytes as `pattern` formats its value.
std::string encode_bytes(std::string_view text, std::string_view special, fmt::format_string<unsigned> pattern) {
  std::string result;
  for (const char byte : text) {
    if (special.find(byte) == std::string_view::npos) {
      result += byte;
    } else {
      result += fmt::format(pattern, unsigned{static_cast<unsigned char>(byte)});
    }
  }
  return result;
}

std::string with_replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

bool opens_with(std::string_view text, std::string_view characters) {
  const std::size_t first = text.find_first_not_of(' ');
  return first != std::string_view::npos && characters.find(text[first]) != std::string_view::npos;
}

std::string workflow_property(std::string_view text) { return encode_bytes(log_text(text), "%:,", "%{:02X}"); }

}  // namespace

std::string log_text(std::string_view text) {
  std::string result = with_replaced(printable(text), "##[", "##\\x5b");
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
  return '"' + with_replaced(cell, "\"", "\"\"") + '"';
}

std::string markdown_text(std::string_view text) {
  return encode_bytes(printable(text), "\\`*_[]<>&|~#!@$:\"", "&#{};");
}

std::string markdown_code(std::string_view text) {
  // Renderers disagree about these inside a code span.
  const std::string shown = log_text(text);
  const bool plain = !shown.empty() && shown.find_first_of("\\`|<>") == std::string::npos;
  return plain ? '`' + shown + '`' : markdown_text(text);
}

std::string uri_path(std::string_view path) {
  constexpr std::string_view unreserved = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~/";
  std::string uri;
  for (const char byte : path) {
    if (unreserved.find(byte) == std::string_view::npos) {
      uri += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    } else {
      uri += byte;
    }
  }
  return uri;
}

std::string workflow_line(const WorkflowCommand& command) {
  std::string line = fmt::format("::{} ", command.level);
  if (!command.file.empty()) {
    line += fmt::format("file={},line={},endLine={},", workflow_property(command.file), command.line, command.end_line);
  }
  return line + fmt::format("title={}::{}\n", workflow_property(command.title),
                            encode_bytes(log_text(command.message), "%", "%{:02X}"));
}

}  // namespace twinprint
