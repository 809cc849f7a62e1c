#include "core/rank/marked_document.hpp"

namespace twinprint {

MarkedDocument::MarkedDocument(const Document& document, const StarterCode& starter)
    : m_document(&document),
      m_canonical(std::async(std::launch::deferred, [&document] { return canonical_form(document); })),
      m_marks(starter.empty() ? std::vector(document.tokens.size(), TokenMark::own)
                              : starter.mark(document, canonical())) {}

}  // namespace twinprint
