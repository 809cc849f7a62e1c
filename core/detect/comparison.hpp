#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/lang/document.hpp"
#include "core/model/finding.hpp"

namespace twinprint {

struct ComparedFile {
  const Document* document = nullptr;
  std::span<const TokenMark> marks;  ///< One for each token.
};

/// The files of one submission.
using Side = std::span<const ComparedFile>;

struct TokenSpan {
  std::uint32_t file = 0;  ///< An index into the side.
  std::uint32_t first = 0;
  std::uint32_t end = 0;

  std::uint32_t size() const { return end - first; }
  auto operator<=>(const TokenSpan&) const = default;
};

/// The tokens of a span that lies in this document.
inline std::span<const Token> tokens_in(const Document& document, const TokenSpan& span) {
  return std::span(document.tokens).subspan(span.first, span.size());
}

/// How many lines such a span, which is not empty, stands on, from its first to its last.
inline std::uint32_t lines_in(const Document& document, const TokenSpan& span) {
  const std::span<const Token> tokens = tokens_in(document, span);
  return document.line_of(tokens.back().end - 1) - document.line_of(tokens.front().begin) + 1;
}

struct TokenMatch {
  TokenSpan a;
  TokenSpan b;
  CloneType type = CloneType::exact;
  double similarity = 1;
  bool weak = false;  ///< As in Match.

  bool operator==(const TokenMatch&) const = default;
};

struct Comparison {
  double score = 0;    ///< From 0 to 1.
  double share_a = 0;  ///< The part of a's own code that is matched, from 0 to 1.
  double share_b = 0;
  std::vector<TokenMatch> matches;
  std::vector<Metric> metrics;
  bool enough_rare_code = false;  ///< As in Finding. A Comparer sets it.
};

}  // namespace twinprint
