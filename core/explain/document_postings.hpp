#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/index/submission_table.hpp"

namespace twinprint {

/// Which documents have which keys. It may name a document that lacks a key, but never misses one. Immutable.
class DocumentPostings {
 public:
  /// `keys_of` is called once for each document, on several threads. Keys are well mixed, and may repeat.
  DocumentPostings(std::size_t documents, const std::function<std::vector<std::uint64_t>(DocumentId)>& keys_of);

  /// Ascending.
  std::span<const DocumentId> with(std::uint64_t key) const;
  /// Ascending; every document if there is no key.
  std::vector<DocumentId> with_all(std::span<const std::uint64_t> keys) const;

 private:
  std::size_t m_document_count;
  std::vector<std::uint32_t> m_keys;    ///< Shortened, ascending, and once for each document that has it.
  std::vector<DocumentId> m_documents;  ///< One for each of m_keys.
};

}  // namespace twinprint
