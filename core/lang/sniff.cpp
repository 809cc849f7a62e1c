#include "core/lang/sniff.hpp"

#include "core/lang/language.hpp"
#include "core/lang/parser/lexer.hpp"
#include "core/source/names.hpp"

namespace twinprint {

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
