#include "core/index/profile.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "core/lang/plain_text.hpp"
#include "core/util/record.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_shortest_comment = 12;
constexpr std::size_t k_shortest_string = 8;
constexpr std::size_t k_shortest_number = 4;

}  // namespace

std::string encode_profile(const Profile& profile) {
  RecordWriter writer;
  writer.sequence(profile.fingerprints);
  writer.sequence(profile.texts);
  writer.sequence(profile.canonical);
  writer.sequence(profile.written);
  writer.sequence(profile.character_grams);
  writer.value(profile.operations);
  return std::move(writer).finish();
}

Profile decode_profile(std::string_view record) {
  RecordReader reader(record);
  return {.fingerprints = reader.sequence<std::vector<Fingerprint>>(),
          .texts = reader.sequence<std::vector<std::uint32_t>>(),
          .canonical = reader.sequence<std::vector<std::uint32_t>>(),
          .written = reader.sequence<std::vector<std::uint32_t>>(),
          .character_grams = reader.sequence<std::vector<std::uint32_t>>(),
          .operations = reader.value<std::uint32_t>()};
}

std::vector<LongText> long_texts(const Document& document) {
  std::vector<LongText> texts;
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
