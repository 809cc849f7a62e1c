#include "core/lang/language.hpp"
#include "core/lang/parser/lexer.hpp"
#include "core/source/decode/decode.hpp"
#include "tests/fuzz/targets.hpp"

namespace twinprint {
namespace {

void promise_ascending(const std::vector<Token>& tokens, std::string_view text) {
  std::uint32_t end = 0;
  for (const Token& token : tokens) {
    promise(token.begin >= end && token.end > token.begin && token.end <= text.size());
    end = token.end;
  }
}

}  // namespace

/// The first byte chooses the dialect.
void fuzz_tokenizer(std::string_view input) {
  if (input.empty()) {
    return;
  }
  const Language& language = all_languages()[static_cast<unsigned char>(input.front()) % all_languages().size()];
  const std::string_view text = input.substr(1);
  Document document;
  Lexer(language.dialect, {}).read(text, 0, document);
  promise_ascending(document.tokens, text);
  promise_ascending(document.comments, text);
  const std::string prose = decode(text).text;
  promise_ascending(read_words(prose), prose);
}

}  // namespace twinprint
