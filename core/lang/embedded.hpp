#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/lang/document.hpp"

namespace twinprint {

// One document can hold several languages, as a page holds scripts and styles. The nodes of each embedded part lie
// below a root of their own, whose symbol names the part's language.

inline constexpr std::uint16_t k_first_embedded_symbol = 0xfe00;

/// The symbol of a part's root. `language` is a place in all_languages().
constexpr std::uint16_t embedded_symbol(std::size_t language) {
  return static_cast<std::uint16_t>(k_first_embedded_symbol + language);
}

constexpr bool is_embedded_root(const Node& node) {
  return node.symbol >= k_first_embedded_symbol && node.symbol != k_error_symbol;
}

/// For each node, the place of its language in all_languages().
std::vector<std::uint8_t> languages_of_nodes(const Document& document);

}  // namespace twinprint
