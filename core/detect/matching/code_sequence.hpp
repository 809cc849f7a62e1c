#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "core/fingerprint/fingerprint.hpp"
#include "core/lang/document.hpp"
#include "core/lang/plain_text.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {

/// A document as one detector sees it, with the way back to the original.
struct CodeSequence {
  std::vector<std::uint32_t> codes;
  std::vector<std::uint32_t> tokens;  ///< The token that each code comes from. Never descending.

  void reserve(std::size_t size) {
    codes.reserve(size);
    tokens.reserve(size);
  }
  void add(std::uint32_t code, std::uint32_t token) {
    codes.push_back(code);
    tokens.push_back(token);
  }
};

using Reader = std::function<CodeSequence(const Document&)>;

/// The indices of all tokens but those of imports, which any two answers to a task share.
std::vector<std::uint32_t> tokens_outside_imports(const Document& document);

/// Those tokens, blind to names and to the values of literals.
CodeSequence read_normalised(const Document& document);

/// Calls `visit` with a code for each character of UTF-8 text, after look-alike and invisible ones are undone.
template <typename Visit>
void for_each_character(std::string_view original, const Visit& visit) {
  const PlainText plain(original);
  const std::string_view text = plain.text();
  for (std::size_t offset = 0; offset < text.size();) {
    visit(static_cast<std::uint32_t>(take_character(text, offset)));
  }
}

inline bool is_white_space(std::uint32_t character) {
  return character == ' ' || (character >= '\t' && character <= '\r');
}

/// Of every `w` stretches of `k` codes in a row, one is kept.
struct Winnowing {
  std::uint32_t k = 1;
  std::uint32_t w = 1;

  /// Long stretches, thinned so that two sequences still share a fingerprint if they share `length` codes.
  static Winnowing guaranteeing(std::uint32_t length) { return {.k = length - length / 4, .w = length / 4 + 1}; }
};

std::vector<Fingerprint> winnowed_fingerprints(const CodeSequence& sequence, Winnowing winnowing);

}  // namespace twinprint
