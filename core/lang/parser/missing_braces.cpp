#include "core/lang/parser/missing_braces.hpp"

#include <algorithm>

namespace twinprint {
namespace {

/// With more missing, the file is a fragment and guesses would not help.
constexpr std::ptrdiff_t k_most_missing_braces = 8;

struct OpenBrace {
  std::size_t indent = 0;  ///< Of its line.
  bool has_deeper_line = false;
};

/// Whether a line that starts with `token` lies outside the braces, going by its indentation.
bool lies_outside(const OpenBrace& brace, std::size_t indent, std::string_view token, std::string_view next) {
  if (token == "}") {
    return indent < brace.indent;
  }
  const bool is_label = token == "case" || next == ":" || token == "#";
  return !is_label && brace.has_deeper_line && indent <= brace.indent;
}

}  // namespace

MissingBraces::MissingBraces(std::string_view text, const Lexer& lexer) : m_text(text) {
  Document document;
  lexer.read(text, 0, document);
  const std::vector<Token>& tokens = document.tokens;
  const std::ptrdiff_t missing = std::ranges::count(tokens, spelling_of("{"), &Token::spelling) -
                                 std::ranges::count(tokens, spelling_of("}"), &Token::spelling);
  if (missing <= 0 || missing > k_most_missing_braces) {
    return;
  }
  const auto text_of = [&](std::size_t index) {
    return index < tokens.size() ? text.substr(tokens[index].begin, tokens[index].end - tokens[index].begin) : "";
  };
  std::vector<OpenBrace> open;
  std::size_t indent = 0;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const std::size_t gap = index == 0 ? 0 : tokens[index - 1].end;
    const std::size_t line_feed = text.substr(gap, tokens[index].begin - gap).rfind('\n');
    if (line_feed != std::string_view::npos) {
      indent = tokens[index].begin - (gap + line_feed + 1);
      while (std::ssize(m_offsets) < missing && !open.empty() &&
             lies_outside(open.back(), indent, text_of(index), text_of(index + 1))) {
        m_offsets.push_back(tokens[index].begin);
        open.pop_back();
      }
      if (!open.empty() && indent > open.back().indent) {
        open.back().has_deeper_line = true;
      }
    }
    if (text_of(index) == "{") {
      open.push_back({.indent = indent});
    } else if (text_of(index) == "}" && !open.empty()) {
      open.pop_back();
    }
  }
  m_offsets.resize(static_cast<std::size_t>(missing), static_cast<std::uint32_t>(text.size()));
}

void MissingBraces::restore_offsets(std::vector<Token>& tokens) const {
  const auto restore = [&](std::uint32_t& offset) {
    for (const std::uint32_t insertion : m_offsets) {
      offset -= offset > insertion ? std::min(offset - insertion, k_insertion_size) : 0;
    }
  };
  for (Token& token : tokens) {
    restore(token.begin);
    restore(token.end);
  }
}

std::string MissingBraces::with_insertions(std::string_view insertion) const {
  std::string text;
  std::size_t done = 0;
  for (const std::uint32_t offset : m_offsets) {
    text.append(m_text.substr(done, offset - done)).append(insertion);
    done = offset;
  }
  return text.append(m_text.substr(done));
}

}  // namespace twinprint
