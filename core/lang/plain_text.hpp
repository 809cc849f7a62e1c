#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/document.hpp"

namespace twinprint {

/// A text without the characters that would hide a copy. Letters and digits that look like ASCII become ASCII,
/// unusual spaces and control characters become spaces, and invisible characters go. The original must outlive it.
class PlainText {
 public:
  explicit PlainText(std::string_view original);

  std::string_view text() const { return m_is_original ? m_original : m_changed; }

  /// Turns offsets into text() into offsets into the original.
  void restore_offsets(std::vector<Token>& tokens) const;

 private:
  std::string_view m_original;
  bool m_is_original;
  std::string m_changed;
  std::vector<std::uint32_t> m_origins;  ///< For each byte of m_changed.
};

/// Unicode case folding.
std::string fold_case(std::string_view text);

}  // namespace twinprint
