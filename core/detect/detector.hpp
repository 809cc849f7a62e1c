#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/fingerprint/fingerprint.hpp"
#include "core/lang/document.hpp"

namespace twinprint {

/// Whether a token is the author's own. Other tokens are in no match and count towards no score.
enum class TokenMark : std::uint8_t { own, starter, common };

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

/// The usual clone types 1 to 4.
enum class CloneType : std::uint8_t { exact = 1, renamed = 2, gapped = 3, semantic = 4 };

struct TokenMatch {
  TokenSpan a;
  TokenSpan b;
  CloneType type = CloneType::exact;
  double similarity = 1;

  bool operator==(const TokenMatch&) const = default;
};

/// A figure of a method's own, such as "longest_fragment". A name that ends in "_a" or "_b" belongs to that side.
struct Metric {
  std::string name;
  double value = 0;

  bool operator==(const Metric&) const = default;
};

struct Comparison {
  double score = 0;    ///< From 0 to 1.
  double share_a = 0;  ///< The part of a's own code that is matched, from 0 to 1.
  double share_b = 0;
  std::vector<TokenMatch> matches;
  std::vector<Metric> metrics;
};

/// One method of comparing two submissions. Immutable, and so safe to share between threads.
class Detector {
 public:
  virtual ~Detector() = default;

  /// Names the method, version and parameters behind fingerprint(). Stored fingerprints are keyed by it.
  virtual std::string scheme() const = 0;

  /// What the index holds for a document, by ascending first token. Only submissions that share some are compared.
  virtual std::vector<Fingerprint> fingerprint(const Document& document) const = 0;

  /// Compares all files of one side with all of the other. Its cost stays near linear, even on repetitive code.
  virtual Comparison compare(Side a, Side b) const = 0;

  /// The clones inside one submission. No match overlaps itself, and none is given in both directions.
  virtual std::vector<TokenMatch> within(Side files) const = 0;

  /// The score from which a pair is flagged; none for a method that is never enough on its own.
  virtual std::optional<double> flag_threshold() const = 0;
};

}  // namespace twinprint
