#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/parser/lexer.hpp"

namespace twinprint {

/// The closing braces that a text lacks, placed by its indentation. One missing brace can make the parser give up on
/// the rest of a file, so such a file is parsed again with them. The text must outlive this.
class MissingBraces {
 public:
  MissingBraces(std::string_view text, const Lexer& lexer);

  bool empty() const { return m_offsets.empty(); }

  /// The text with the braces, for the parser.
  std::string mended() const { return with_insertions("\n}\n"); }
  /// The same with blanks in their place, so that they become no tokens.
  std::string padded() const { return with_insertions("\n \n"); }

  /// Turns offsets into those texts into offsets into the original.
  void restore_offsets(std::vector<Token>& tokens) const;

 private:
  static constexpr std::uint32_t k_insertion_size = 3;

  std::string with_insertions(std::string_view insertion) const;

  std::string_view m_text;
  std::vector<std::uint32_t> m_offsets;  ///< Ascending.
};

}  // namespace twinprint
