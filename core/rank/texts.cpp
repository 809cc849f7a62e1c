#include "core/rank/texts.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "core/lang/plain_text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_shortest_comment = 12;
constexpr std::size_t k_shortest_string = 8;
constexpr std::size_t k_shortest_number = 4;

}  // namespace

std::vector<TellingText> telling_texts(const Document& document) {
  std::vector<TellingText> texts;
  std::string dense;
  const auto consider = [&](const Token& token, RareText::Kind kind, std::size_t shortest) {
    const std::string_view text = document.text_of(token);
    const PlainText plain(text);
    dense.resize(plain.text().size());
    dense.erase(
        std::ranges::remove_copy_if(plain.text(), dense.begin(), [](unsigned char byte) { return byte <= ' '; }).out,
        dense.end());
    if (dense.size() >= shortest) {
      texts.push_back({.hash = spelling_of(dense), .kind = kind, .text = text});
    }
  };
  for (const Token& comment : document.comments) {
    consider(comment, RareText::Kind::comment, k_shortest_comment);
  }
  for (const Token& token : document.tokens) {
    if (token.kind == TokenKind::string || token.kind == TokenKind::number) {
      consider(token, RareText::Kind::literal, token.kind == TokenKind::string ? k_shortest_string : k_shortest_number);
    }
  }
  return texts;
}

}  // namespace twinprint
