#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/lang/document.hpp"
#include "core/rank/finding.hpp"

namespace twinprint {

/// A comment or literal that is long enough to mean something when two people have it.
struct TellingText {
  std::uint32_t hash = 0;  ///< Blind to white space.
  RareText::Kind kind = RareText::Kind::comment;
  std::string_view text;  ///< Points into the document.
};

std::vector<TellingText> telling_texts(const Document& document);

}  // namespace twinprint
