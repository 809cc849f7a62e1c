#include <algorithm>
#include <array>
#include <span>
#include <string_view>

#include "core/detect/auto/own_code.hpp"
#include "core/detect/auto/packed_token.hpp"
#include "core/detect/auto/views.hpp"
#include "core/fingerprint/fingerprint.hpp"
#include "core/lang/plain_text.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_character_gram = 5;
// A pasted table or picture is one literal, and must not outweigh the code around it.
constexpr std::size_t k_most_bytes_of_token = 80;

Spacing spacing_before(const Document& document, std::size_t token) {
  const std::uint32_t end = document.tokens[token].begin;
  const std::uint32_t begin = token == 0 ? end : document.tokens[token - 1].end;
  const std::string_view gap = std::string_view(document.source.text).substr(begin, end - begin);
  const std::size_t line_end = gap.find('\n');
  if (line_end == std::string_view::npos) {
    // Invisible characters count for nothing, and a no-break space as a blank.
    const auto blanks = std::ranges::count_if(gap, is_ascii_byte) + (gap == "\u00a0" ? 1 : 0);
    return blanks > 1 ? Spacing::wide : static_cast<Spacing>(blanks);
  }
  if (gap.find('\n', line_end + 1) == std::string_view::npos) {
    return line_end == 0 ? Spacing::new_line : Spacing::new_line_after_more;
  }
  return line_end == 0 ? Spacing::empty_line : Spacing::empty_line_after_more;
}

bool is_operation(Role role) {
  constexpr std::array others{Role::assignment, Role::increment, Role::binary,        Role::unary, Role::call,
                              Role::subscript,  Role::if_branch, Role::switch_branch, Role::guard, Role::try_block};
  return is_loop(role) || is_jump(role) || std::ranges::count(others, role) > 0;
}

/// Appends a token's bytes, behind one blank or line feed for any white space.
void append_characters(const Document& document, std::size_t token, std::vector<std::uint32_t>& characters) {
  if (const Spacing spacing = spacing_before(document, token); spacing != Spacing::none) {
    characters.push_back(spacing < Spacing::new_line ? ' ' : '\n');
  }
  const PlainText plain(document.text_of(document.tokens[token]));
  for (const char byte : plain.text().substr(0, k_most_bytes_of_token)) {
    characters.push_back(static_cast<unsigned char>(byte));
  }
}

}  // namespace

std::vector<std::uint32_t> written_words_of(const MarkedDocument& marked) {
  const Document& document = marked.document();
  std::vector<std::uint32_t> words;
  words.reserve(document.tokens.size());
  for (std::size_t token = 0; token < document.tokens.size(); ++token) {
    if (marked.marks()[token] == TokenMark::own) {
      words.push_back(PackedToken(document.tokens[token], spacing_before(document, token)).word());
    }
  }
  return words;
}

std::vector<std::uint32_t> character_grams_of(const MarkedDocument& marked) {
  const Document& document = marked.document();
  std::vector<std::uint32_t> characters;
  characters.reserve(document.source.text.size());
  for (std::size_t token = 0; token < document.tokens.size(); ++token) {
    if (marked.marks()[token] == TokenMark::own) {
      append_characters(document, token, characters);
    }
  }
  std::vector<std::uint32_t> grams(characters.size());
  std::size_t kept = 0;
  for (const std::uint64_t hash : kgram_hashes(characters, k_character_gram)) {
    grams[kept] = static_cast<std::uint32_t>(hash);
    kept += (hash >> 32U) % 2 == 0 ? 1 : 0;
  }
  return distinct_ascending(std::span(grams).first(kept));
}

std::uint32_t count_operations(const MarkedDocument& marked) {
  constexpr std::ptrdiff_t usual_tokens_per_operation = 4;
  constexpr std::ptrdiff_t most_tokens_per_operation = 12;  // Markup and declarations are work too.
  const std::vector<Node>& nodes = marked.document().nodes;
  const auto is_own_operation = [&](const Node& node) {
    return is_operation(node.role) && node.first_token < node.end_token &&
           marked.marks()[node.first_token] == TokenMark::own;
  };
  const std::ptrdiff_t tokens = std::ranges::count(marked.marks(), TokenMark::own);
  return static_cast<std::uint32_t>(
      nodes.empty() ? tokens / usual_tokens_per_operation
                    : std::max(std::ranges::count_if(nodes, is_own_operation), tokens / most_tokens_per_operation));
}

}  // namespace twinprint
