#include "core/lang/sniff.hpp"

#include <algorithm>
#include <initializer_list>

#include "core/lang/language.hpp"
#include "core/lang/parser/lexer.hpp"
#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// How many lines pass the test, which gets them without their indentation. Blank ones are left out.
template <typename Test>
std::size_t count_lines(std::string_view text, Test test) {
  std::size_t count = 0;
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    const std::size_t first = line.find_first_not_of(" \t");
    if (first != std::string_view::npos && test(line.substr(first, line.find_last_not_of(" \t") + 1 - first))) {
      ++count;
    }
  }
  return count;
}

std::size_t count_lines_starting(std::string_view text, std::initializer_list<std::string_view> starts) {
  return count_lines(text, [&](std::string_view line) {
    return std::ranges::any_of(starts, [&](std::string_view start) { return line.starts_with(start); });
  });
}

bool is_perl_line(std::string_view whole_line) {
  const std::string_view line = whole_line.substr(0, whole_line.find("% "));
  const auto is_variable = [](char sigil, char next) { return sigil == '$' && is_letter_byte(next); };
  return line.starts_with('#') || line.ends_with('{') || (line.starts_with("use ") && line.ends_with(';')) ||
         line.starts_with("print ") || std::ranges::adjacent_find(line, is_variable) != line.end();
}

bool is_prolog_line(std::string_view line) {
  const std::string_view code = line.substr(0, line.find(" %"));
  return !is_perl_line(code) && (code.find(":-") != std::string_view::npos || code.ends_with(").") ||
                                 code.find(" -->") != std::string_view::npos || code.starts_with("% "));
}

}  // namespace

bool looks_like_cpp(std::string_view text) {
  static const Lexer lexer(language_named("c").dialect, {});
  Document document;
  lexer.read(text, 0, document);
  // C may use C++'s keywords as names, so each counts only together with the token after it.
  for (std::size_t index = 0; index + 1 < document.tokens.size(); ++index) {
    const Token& next = document.tokens[index + 1];
    bool found = false;
    switch (document.tokens[index].spelling) {
      case spelling_of("class"):
      case spelling_of("namespace"):
      case spelling_of("virtual"):
      case spelling_of("constexpr"):
      case spelling_of("using"):
        found = next.kind == TokenKind::name || next.kind == TokenKind::keyword;
        break;
      case spelling_of("template"):
        found = next.spelling == spelling_of("<");
        break;
      case spelling_of("public"):
      case spelling_of("private"):
        found = next.spelling == spelling_of(":");
        break;
      case spelling_of("::"):
        found = next.kind == TokenKind::name;
        break;
      default:
        break;
    }
    if (found) {
      return true;
    }
  }
  return false;
}

bool looks_like_prolog(std::string_view text) {
  return interpreter_of(text) != "perl" && count_lines(text, is_prolog_line) > count_lines(text, is_perl_line);
}

bool looks_like_objective_c(std::string_view text) {
  return count_lines_starting(text, {"#import <", "#import \"", "#include <", "@interface ", "@implementation "}) > 0;
}

bool looks_like_coq(std::string_view text) {
  return count_lines_starting(
             text, {"Require ", "Definition ", "Fixpoint ", "Inductive ", "Theorem ", "Lemma ", "Proof.", "Qed."}) >
         count_lines_starting(text, {"module ", "endmodule", "assign ", "always"});
}

bool looks_like_hack(std::string_view text) {
  const std::size_t addresses = count_lines_starting(text, {"@"});
  const std::size_t sums =
      count_lines_starting(text, {"D=M", "D=A", "D=D", "M=D", "M=M", "A=M", "AM=M", "D;J", "0;JMP"});
  return addresses > 1 && sums > 1;
}

bool looks_like_lisp(std::string_view text) {
  return count_lines_starting(text, {"%%"}) == 0 && count_lines_starting(text, {"(def"}) > 0;
}

bool looks_like_free_fortran(std::string_view text) {
  // In fixed form the first five columns hold only labels and the marks of comments.
  constexpr std::size_t label_columns = 5;
  std::size_t early = 0;
  std::size_t late = 0;
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    const std::size_t first = line.find_first_not_of(' ');
    if (first != std::string_view::npos && line.find_first_of("cCdD") != 0) {
      early += first < label_columns && is_ascii_letter(line[first]) ? 1 : 0;
      late += first > label_columns || line[first] == '\t' ? 1 : 0;
    }
  }
  constexpr std::size_t most_lines_per_slip = 10;
  return early > 1 && early * most_lines_per_slip > late;
}

std::string_view interpreter_of(std::string_view text) {
  if (!text.starts_with("#!")) {
    return {};
  }
  for (const std::string_view word : split_words(text.substr(2, text.find('\n') - 2))) {
    const std::string_view program = base_name(word);
    if (program != "env" && !word.starts_with('-') && word.find('=') == std::string_view::npos) {
      return program.substr(0, program.find_last_not_of("0123456789.\t") + 1);
    }
  }
  return {};
}

}  // namespace twinprint
