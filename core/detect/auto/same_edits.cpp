#include "core/detect/auto/same_edits.hpp"

#include <algorithm>

#include <boost/unordered/unordered_flat_map.hpp>

#include "core/util/hash.hpp"

namespace twinprint {
namespace {

/// How many written tokens on each side of a stretch tell where it stands.
constexpr std::uint32_t k_edit_context = 6;

/// Calls `visit(hash, words)` for each stretch between two breaks, in order.
void for_each_edit(std::span<const AlignedFile> files, const auto& visit) {
  for (const auto& [document, code] : files) {
    for (std::size_t i = 0; i < code->breaks.size(); ++i) {
      const std::size_t first = code->breaks[i];
      const std::size_t words = (i + 1 < code->breaks.size() ? code->breaks[i + 1] : code->words.size()) - first;
      TokenSpan span = origin_span(*code, first, words);
      span.first -= std::min(span.first, k_edit_context);
      span.end = std::min(span.end + k_edit_context, static_cast<std::uint32_t>(document->tokens.size()));
      // Whether a longer stretch with other names is more than chance is for its tiles to show.
      std::uint64_t hash = words;
      for (const Token& token : tokens_in(*document, span)) {
        hash = hash_append(hash, words < k_shortest_tile ? token.normalised() : token.spelling);
      }
      visit(hash, words);
    }
  }
}

}  // namespace

std::vector<bool> words_in_same_edits(std::span<const AlignedFile> own, std::span<const AlignedFile> other) {
  boost::unordered_flat_map<std::uint64_t, std::ptrdiff_t> unclaimed;
  for_each_edit(other, [&](std::uint64_t hash, std::size_t /*words*/) { ++unclaimed[hash]; });
  std::vector<bool> same;
  for_each_edit(own,
                [&](std::uint64_t hash, std::size_t words) { same.insert(same.end(), words, unclaimed[hash]-- > 0); });
  return same;
}

}  // namespace twinprint
