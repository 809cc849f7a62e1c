#include <array>

#include "core/lang/definitions/tokenized/forms.hpp"
#include "core/lang/definitions/tokenized/lines.hpp"

namespace twinprint {
namespace {

/// From `at` to the end of the line in which `closer` next stands.
std::size_t length_through_line_with(std::string_view text, std::size_t at, std::size_t from, std::string_view closer) {
  const std::size_t length = length_through(text, at, from, closer);
  return length + length_of_line(text, at + length);
}

/// Whether `at` is that many bytes into its line, after nothing but spaces and, if they are allowed, digits.
bool is_after_margin(std::string_view text, std::size_t at, std::size_t width, std::string_view margin_bytes) {
  return at >= width && is_in_first_column(text, at - width) &&
         text.substr(at - width, width).find_first_not_of(margin_bytes) == std::string_view::npos;
}

/// The number of a punched card, in columns 73 to 80.
std::size_t card_number(std::string_view text, std::size_t at) {
  constexpr std::size_t code_columns = 72;
  constexpr std::size_t digits = 8;
  const bool is_there = at >= code_columns && is_in_first_column(text, at - code_columns) &&
                        at + digits <= text.size() && byte_at(text, at + digits) == '\n' &&
                        text.substr(at - code_columns, code_columns).find('\n') == std::string_view::npos;
  return is_there && std::ranges::all_of(text.substr(at, digits), is_ascii_letter_or_digit) &&
                 is_digit_byte(text[at + digits - 1])
             ? digits
             : 0;
}

bool is_matlab_mark(std::string_view text, std::size_t at, char brace) {
  return (text[at] == '%' || text[at] == '#') && byte_at(text, at + 1) == brace && is_first_in_line(text, at) &&
         is_at_line_end(text, at + 2);
}

/// Where the Lisp expression that starts at or after `at` ends.
std::size_t end_of_datum(std::string_view text, std::size_t at) {
  std::size_t depth = 0;
  for (at = std::min(text.find_first_not_of(" \t\n'`,@#", at), text.size()); at < text.size(); ++at) {
    const char byte = text[at];
    const bool opens = byte == '(' || byte == '[' || byte == '{';
    const bool closes = byte == ')' || byte == ']' || byte == '}';
    if (depth == 0 && (closes || is_blank_byte(byte))) {
      return at;
    }
    if (const std::size_t literal = lisp_literal(text, at); literal > 0) {
      at += literal - 1;
    } else if (byte == ';') {
      at += length_of_line(text, at) - 1;
    } else if (opens) {
      ++depth;
    } else if (closes && --depth == 0) {
      return at + 1;
    }
  }
  return text.size();
}

/// Whether the `#` at `at` starts the name of a temporary table in T-SQL, as in `FROM #totals` and `#totals.sum`.
bool starts_temporary_table(std::string_view text, std::size_t at) {
  const std::string_view name = text.substr(at + (byte_at(text, at + 1) == '#' ? 2 : 1));
  const auto* const end = std::ranges::find_if_not(name, is_word_byte);
  if (end == name.begin()) {
    return false;
  }
  const std::string_view before = text.substr(0, text.substr(0, at).find_last_not_of(" \t\n") + 1);
  constexpr auto words = std::to_array<std::string_view>({"from", "into", "join", "table", "update", "exists"});
  const bool has_column = name.end() - end > 1 && end[0] == '.' && is_letter_byte(end[1]);
  return has_column || std::ranges::any_of(words, [&](std::string_view word) {
           return before.size() >= word.size() && is_word_at(before, before.size() - word.size(), word);
         });
}

}  // namespace

std::size_t assembly_comment(std::string_view text, std::size_t at) {
  // `*` is Motorola's, `!` SPARC's and `|` that of GNU for the 68000. Elsewhere each is part of an operand.
  const bool stands_apart = is_in_first_column(text, at) || is_blank_byte(text[at - 1]);
  if (((text[at] == '*' || text[at] == '|') && is_first_in_line(text, at)) ||
      (text[at] == '!' && stands_apart && byte_at(text, at + 1) != '=' && byte_before_spaces(text, at) != ']')) {
    return length_of_line(text, at);
  }
  // MASM: the word, then anything between two of a character that the author picks.
  constexpr std::string_view word = "comment";
  if (is_word_at(text, at, word) && is_first_in_line(text, at)) {
    const std::size_t mark = text.find_first_not_of(" \t", at + word.size());
    const char byte = byte_at(text, mark);
    if (!is_word_byte(byte) && byte != '\n' && byte != ':' && byte != '.' && byte != '=') {
      return length_through_line_with(text, at, mark + 1, text.substr(mark, 1));
    }
  }
  return is_word_at(text, at, "%comment") ? length_through(text, at, at, "%endcomment") : 0;
}

std::size_t basic_comment(std::string_view text, std::size_t at) {
  if (text[at] == '_' && is_at_line_end(text, at + 1)) {
    return 1;  // It only joins two lines.
  }
  return is_word_at(text, at, "rem") && byte_before_spaces(text, at) != '.' ? length_of_line(text, at) : 0;
}

std::size_t cobol_comment(std::string_view text, std::size_t at) {
  constexpr std::size_t margin = 6;
  const bool is_marked = text[at] == '*' || text[at] == '/';
  if (is_marked && (is_in_first_column(text, at) || is_after_margin(text, at, margin, " 0123456789"))) {
    return length_of_line(text, at);
  }
  const bool is_numbered = at + margin <= text.size() && is_after_margin(text, at + margin, margin, "0123456789");
  return is_numbered ? margin : card_number(text, at);
}

std::size_t elixir_comment(std::string_view text, std::size_t at) {
  for (const std::string_view word : {"@doc", "@moduledoc", "@typedoc"}) {
    if (is_word_at(text, at, word)) {
      const std::size_t quotes = std::min(text.find_first_not_of(" ~Ss", at + word.size()), text.size());
      const std::size_t length = quotes < text.size() ? triple_quoted_literal(text, quotes) : 0;
      return length > 0 ? quotes + length - at : length_of_line(text, at);
    }
  }
  return 0;
}

std::size_t fixed_fortran_comment(std::string_view text, std::size_t at) {
  const char byte = lower_byte(text[at]);
  if ((byte == 'c' || byte == 'd' || byte == '*') && is_in_first_column(text, at)) {
    return length_of_line(text, at);
  }
  constexpr std::size_t label_columns = 5;
  return is_after_margin(text, at, label_columns, " ") ? 1 : card_number(text, at);  // The mark of a continued line.
}

std::size_t lisp_comment(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("#;") || rest.starts_with("#_")) {
    return end_of_datum(text, at + 2) - at;
  }
  constexpr std::string_view clojure_form = "(comment";
  const bool is_form = rest.starts_with(clojure_form) && is_blank_byte(byte_at(rest, clojure_form.size()));
  return is_form && is_in_first_column(text, at) ? end_of_datum(text, at) - at : 0;
}

std::size_t matlab_comment(std::string_view text, std::size_t at) {
  if (!is_matlab_mark(text, at, '{')) {
    return 0;
  }
  std::size_t depth = 0;
  for (std::size_t mark = at; mark != std::string_view::npos; mark = text.find_first_of("%#", mark + 1)) {
    depth += is_matlab_mark(text, mark, '{') ? 1 : 0;
    if (is_matlab_mark(text, mark, '}') && --depth == 0) {
      return mark + 2 - at;
    }
  }
  return text.size() - at;
}

std::size_t perl_comment(std::string_view text, std::size_t at) {
  if (!is_in_first_column(text, at)) {
    return 0;
  }
  if (is_word_at(text, at, "__end__") || is_word_at(text, at, "__data__")) {
    return text.size() - at;
  }
  if (is_word_at(text, at, "=cut")) {
    return length_of_line(text, at);
  }
  const bool is_pod = text[at] == '=' && is_ascii_letter(byte_at(text, at + 1));
  return is_pod ? length_through_line_with(text, at, at, "\n=cut") : 0;
}

std::size_t sas_comment(std::string_view text, std::size_t at) {
  if (text[at] != '*' && !text.substr(at).starts_with("%*") && !is_word_at(text, at, "comment")) {
    return 0;
  }
  const std::string_view before = text.substr(0, text.substr(0, at).find_last_not_of(" \t\n") + 1);
  const bool starts_statement = before.empty() || before.ends_with(';') || before.ends_with("*/");
  return starts_statement ? length_through(text, at, at, ";") : 0;
}

std::size_t sql_comment(std::string_view text, std::size_t at) {
  if (text[at] == '#') {
    // MySQL's. It is also part of names, as in `emp#`, and of PostgreSQL's operators for JSON.
    const char next = byte_at(text, at + 1);
    const bool ends_name = at > 0 && is_word_byte(text[at - 1]);
    return ends_name || next == '>' || starts_temporary_table(text, at) ? 0 : length_of_line(text, at);
  }
  // That of SQL*Plus. An indented one is more likely a column of that name.
  const bool is_remark = is_word_at(text, at, "rem") || is_word_at(text, at, "remark");
  return is_remark && is_in_first_column(text, at) ? length_of_line(text, at) : 0;
}

std::size_t tcl_comment(std::string_view text, std::size_t at) {
  if (text[at] != '#') {
    return 0;
  }
  const char before = byte_before_spaces(text, at);
  return before == '\n' || before == ';' || before == '{' ? length_of_line(text, at) : 0;
}

}  // namespace twinprint
