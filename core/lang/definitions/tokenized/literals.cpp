#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/lines.hpp"

namespace twinprint {
namespace {

/// A prefix and the one ASCII character after it, which may be escaped.
std::size_t prefixed_character(std::string_view text, std::size_t at, std::string_view prefix, bool has_escapes) {
  if (!text.substr(at).starts_with(prefix)) {
    return 0;
  }
  const std::size_t length = prefix.size() + (has_escapes && byte_at(text, at + prefix.size()) == '\\' ? 2 : 1);
  const char last = byte_at(text, at + length - 1);
  return is_ascii_byte(last) && !is_blank_byte(last) ? length : 0;
}

/// To the closing quote, on whatever line, or to the end of the text.
std::size_t long_string(std::string_view text, std::size_t at, std::string_view quotes) {
  for (std::size_t next = at + quotes.size(); next < text.size(); next += text[next] == '\\' ? 2 : 1) {
    if (text.substr(next).starts_with(quotes)) {
      return next + quotes.size() - at;
    }
  }
  return text.size() - at;
}

}  // namespace

std::size_t erlang_literal(std::string_view text, std::size_t at) { return prefixed_character(text, at, "$", true); }

std::size_t lex_literal(std::string_view text, std::size_t at) {
  if (text[at] != '[') {
    return prefixed_character(text, at, "\\", false);
  }
  // A class of characters, such as [^"] or [*/]. An index in an action seldom has a quote or a slash.
  constexpr std::size_t longest_class = 64;
  const std::string_view near = text.substr(at, longest_class);
  const std::size_t end = near.find_first_of("]\n");
  const bool is_class = end != std::string_view::npos && near[end] == ']' &&
                        near.substr(0, end).find_first_of("\"'/") != std::string_view::npos;
  return is_class ? end + 1 : 0;
}

std::size_t lisp_literal(std::string_view text, std::size_t at) {
  if (text[at] == '"') {
    return long_string(text, at, "\"");
  }
  return std::max(prefixed_character(text, at, "#\\", false), prefixed_character(text, at, "\\", false));
}

std::size_t perl_literal(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("$#") || rest.starts_with("\\#")) {
    return 2;
  }
  // With `#` as its delimiter: m#a#, s#a#b#.
  for (const std::string_view word : {"m#", "q#", "qq#", "qr#", "qw#", "s#", "tr#", "y#"}) {
    if (rest.starts_with(word) && byte_before_spaces(text, at) != '$') {
      const std::size_t length = length_through(text, at, at + word.size(), "#");
      const bool has_two_parts = word[0] != 'm' && word[0] != 'q';
      return has_two_parts ? length_through(text, at, at + length, "#") : length;
    }
  }
  return 0;
}

std::size_t prolog_literal(std::string_view text, std::size_t at) { return prefixed_character(text, at, "0'", true); }

std::size_t smalltalk_literal(std::string_view text, std::size_t at) {
  return prefixed_character(text, at, "$", false);
}

std::size_t character_literal(std::string_view text, std::size_t at) {
  const std::size_t length = prefixed_character(text, at, "'", true);
  const bool follows_name = at > 0 && is_word_byte(text[at - 1]);
  return length > 0 && !follows_name && byte_at(text, at + length) == '\'' ? length + 1 : 0;
}

std::size_t triple_quoted_literal(std::string_view text, std::size_t at) {
  const std::string_view quotes = text.substr(at, 3);
  return quotes == R"(""")" || quotes == "'''" ? long_string(text, at, quotes) : 0;
}

}  // namespace twinprint
