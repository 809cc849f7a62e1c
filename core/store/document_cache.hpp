#pragma once

#include <cstddef>
#include <list>
#include <map>
#include <memory>
#include <mutex>

#include "core/lang/document.hpp"
#include "core/rank/snapshot.hpp"

namespace twinprint {

/// The documents that were used last, up to a size in memory; oneTBB's cache can only count entries. Thread-safe.
class DocumentCache {
 public:
  explicit DocumentCache(std::size_t most_bytes) : m_most_bytes(most_bytes) {}

  /// Null if it is not there.
  std::shared_ptr<const Document> find(const DocumentKey& key);
  void put(const DocumentKey& key, std::shared_ptr<const Document> document);
  void clear();

 private:
  struct Cached {
    DocumentKey key;
    std::shared_ptr<const Document> document;
  };

  std::size_t m_most_bytes;
  std::mutex m_mutex;
  std::size_t m_bytes = 0;
  std::list<Cached> m_by_use;  ///< The last used first.
  std::map<DocumentKey, std::list<Cached>::iterator> m_by_key;
};

}  // namespace twinprint
