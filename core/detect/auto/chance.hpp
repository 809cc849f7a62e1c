#pragma once

#include <cstdint>
#include <span>
#include <utility>

#include <boost/unordered/unordered_flat_set.hpp>

namespace twinprint {

/// Two words of PackedToken that have one shape and stand in the same place of a match.
using WordPair = std::pair<std::uint32_t, std::uint32_t>;

/// Tells one pair's matches from code that only happens to have the same shape, such as any two lists of calls.
class ChanceFilter {
 public:
  /// Whether a match is more than chance. Give the longest first: a renaming that they show vouches for shorter ones.
  bool admits(std::span<const WordPair> words);

 private:
  boost::unordered_flat_set<WordPair> m_renamings;  ///< Of spellings.
};

}  // namespace twinprint
