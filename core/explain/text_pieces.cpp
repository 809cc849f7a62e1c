#include "core/explain/text_pieces.hpp"

#include <string>

#include "core/util/hash.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

bool is_in_ascii_word(char byte) { return is_ascii_letter_or_digit(byte) || byte == '_'; }

/// Whether a word goes on across the place before this byte.
bool splits_word(std::string_view text, std::size_t place) {
  return place > 0 && place < text.size() && is_in_ascii_word(text[place - 1]) && is_in_ascii_word(text[place]);
}

void for_each_text_piece(std::string_view text, const auto& visit) {
  for (std::size_t begin = 0, end = 1; begin < text.size(); begin = end++) {
    while (splits_word(text, end)) {
      ++end;
    }
    if (!is_blank_byte(text[begin])) {
      visit(text.substr(begin, end - begin));
    }
  }
}

/// The pieces, each between two blanks.
std::string evenly_spaced(std::string_view text) {
  std::string spaced = " ";
  for_each_text_piece(text, [&](std::string_view piece) { spaced.append(piece).push_back(' '); });
  return spaced;
}

}  // namespace

std::vector<std::uint64_t> word_keys(std::string_view text) {
  std::vector<std::uint64_t> keys;
  for_each_text_piece(text, [&](std::string_view piece) {
    if (is_in_ascii_word(piece.front())) {
      keys.push_back(hash_bytes(piece));
    }
  });
  return keys;
}

bool has_text_as_spelled(std::string_view file, std::string_view text) {
  for (std::size_t place = file.find(text); place != std::string_view::npos; place = file.find(text, place + 1)) {
    if (!splits_word(file, place) && !splits_word(file, place + text.size())) {
      return true;
    }
  }
  return false;
}

bool has_text_however_spaced(std::string_view file, std::string_view text) {
  return evenly_spaced(file).find(evenly_spaced(text)) != std::string::npos;
}

}  // namespace twinprint
