#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/lang/document.hpp"

namespace twinprint {

/// A stretch of text in another language, whose node has no tokens or children yet.
struct Hole {
  std::uint32_t node = 0;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// What goes into one hole.
struct Filling {
  Hole hole;
  std::size_t language = 0;  ///< A place in all_languages().
  /// Without text. It may reach beyond the hole: then its tokens are cut, and the nodes that stick out are left out.
  const Document* part = nullptr;
  std::uint32_t offset = 0;  ///< Where in the host's text the part's offsets count from.
};

/// Puts the tokens, comments and nodes of the parts into a host's holes, which ascend. `text` is the host's.
void graft(Document& host, std::string_view text, std::span<const Filling> fillings);

}  // namespace twinprint
