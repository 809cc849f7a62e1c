#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/detect/reading.hpp"
#include "core/detect/shared_run.hpp"

namespace twinprint {

/// The readings of a submission's files, joined. One k_blocked stands between two files, and in place of each
/// stretch that is not the author's own. It borrows the side.
class SideText {
 public:
  SideText(Side files, const Reader& read);

  Side files() const { return m_files; }
  std::span<const Token> tokens_of(const TokenSpan& span) const {
    return tokens_in(*m_files[span.file].document, span);
  }
  std::uint32_t lines_of(const TokenSpan& span) const { return lines_in(*m_files[span.file].document, span); }
  Codes codes() const { return m_joined.codes; }
  Codes codes_in(Stretch stretch) const { return codes().subspan(stretch.first, stretch.size()); }

  /// The tokens behind a stretch that is not empty and has no blocked code.
  TokenSpan span_of(Stretch stretch) const;
  /// The codes that come from some tokens.
  Stretch stretch_of(const TokenSpan& span) const;

 private:
  void append(const Reading& reading, std::span<const TokenMark> marks);
  void block(std::uint32_t token);

  Side m_files;
  Reading m_joined;
  std::vector<std::uint32_t> m_file_starts;  ///< And the end of the last.
};

}  // namespace twinprint
