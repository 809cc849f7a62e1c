#pragma once

#include <optional>
#include <string_view>

#include "core/model/finding.hpp"

namespace twinprint {

// Stores and the fields of JSON and CSV hold these words, so they never change.
std::string_view word_for(CloneType type);
std::string_view word_for(Disguise disguise);
std::string_view word_for(Fate fate);
std::string_view word_for(Holder::Likeness likeness);
std::string_view word_for(Review::State state);
std::string_view word_for(Standing standing);
std::string_view word_for(TokenMark mark);
std::string_view word_for(Unflagged reason);

/// The reverse of word_for(), among the enumerators from 0 to `last`.
template <typename Enum>
std::optional<Enum> value_up_to(Enum last, std::string_view word) {
  for (int number = 0; number <= static_cast<int>(last); ++number) {
    if (word_for(static_cast<Enum>(number)) == word) {
      return static_cast<Enum>(number);
    }
  }
  return std::nullopt;
}

}  // namespace twinprint
