#pragma once

#include <future>
#include <span>
#include <vector>

#include "core/lang/canonical.hpp"
#include "core/rank/starter_code.hpp"

namespace twinprint {

/// A document with its starter code marked. It borrows the document. Thread-safe.
class MarkedDocument {
 public:
  MarkedDocument(const Document& document, const StarterCode& starter);

  const Document& document() const { return *m_document; }
  /// One for each token: `starter` or `own`.
  std::span<const TokenMark> marks() const { return m_marks; }
  /// Costly, so made once, at first use.
  const CanonicalForm& canonical() const { return m_canonical.get(); }

 private:
  const Document* m_document;
  std::shared_future<CanonicalForm> m_canonical;
  std::vector<TokenMark> m_marks;
};

}  // namespace twinprint
