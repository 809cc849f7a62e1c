#pragma once

#include <algorithm>
#include <cstdint>
#include <future>
#include <span>
#include <vector>

#include <boost/unordered/unordered_flat_set.hpp>

#include "core/lang/canonical.hpp"
#include "core/model/finding.hpp"

namespace twinprint {

/// Every version of an assignment's starter code, recognised by content wherever it stands and however it was
/// reformatted, renamed or lightly edited.
class StarterCode {
 public:
  /// A shorter stretch is never recognised.
  static constexpr std::size_t k_shortest_run = 6;

  /// Returns whether the document held anything new.
  bool add(const Document& document);

  /// Depends only on the set of what was added; 0 for nothing.
  std::uint64_t digest() const { return m_digest; }

  bool empty() const { return m_hashes.empty(); }

  /// Marks each token as `starter` or `own`. `form` is the document's canonical form.
  std::vector<TokenMark> mark(const Document& document, const CanonicalForm& form) const;

  /// Whether it has the comment or literal with this LongText::hash.
  bool has_text(std::uint32_t hash) const;

 private:
  boost::unordered_flat_set<std::uint64_t> m_hashes;  ///< Of runs of tokens, and of texts.
  std::uint64_t m_digest = 0;
};

/// A document with its starter code marked. It borrows the document. Thread-safe.
class MarkedDocument {
 public:
  MarkedDocument(const Document& document, const StarterCode& starter);

  const Document& document() const { return *m_document; }
  /// Marks all that is not starter code as `widespread`.
  void mark_widespread() { std::ranges::replace(m_marks, TokenMark::own, TokenMark::widespread); }
  /// One for each token: `starter`, `widespread` or `own`.
  std::span<const TokenMark> marks() const { return m_marks; }
  /// Costly, so made once, at first use.
  const CanonicalForm& canonical() const { return m_canonical.get(); }

 private:
  const Document* m_document;
  std::shared_future<CanonicalForm> m_canonical;
  std::vector<TokenMark> m_marks;
};

}  // namespace twinprint
