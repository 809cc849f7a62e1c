#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/detect/comparison.hpp"
#include "core/detect/matching/code_sequence.hpp"
#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

/// The sequences of a submission's files, joined. One k_blocked stands between two files, and in place of each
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
  void append(const CodeSequence& sequence, std::span<const TokenMark> marks);
  void block(std::uint32_t token);

  Side m_files;
  CodeSequence m_joined;
  std::vector<std::uint32_t> m_file_starts;  ///< And the end of the last.
};

/// The closest type that two stretches of tokens allow: exact, renamed, or else `otherwise`.
CloneType closest_type(std::span<const Token> a, std::span<const Token> b, CloneType otherwise);

/// Gives a match the closest type that its tokens allow.
TokenMatch classified(const SideText& a, const SideText& b, TokenMatch match);

/// The classified match for two stretches that run side by side.
TokenMatch aligned_match(const SideText& a, Stretch in_a, const SideText& b, Stretch in_b, double similarity = 1);

std::vector<TokenMatch> aligned_matches(const SideText& a, const SideText& b, std::span<const SharedRun> runs);

/// For matches inside one submission, whose `a` comes first: cuts off a token that both ends have a part of.
std::vector<TokenMatch> without_self_overlap(std::vector<TokenMatch> matches);

}  // namespace twinprint
