#pragma once

#include <cstddef>
#include <list>
#include <map>
#include <memory>

#include "core/lang/document.hpp"
#include "core/model/snapshot.hpp"
#include "core/util/mutex.hpp"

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
  Mutex m_mutex;
  std::size_t m_bytes TWINPRINT_GUARDED_BY(m_mutex) = 0;
  std::list<Cached> m_by_use TWINPRINT_GUARDED_BY(m_mutex);  ///< The last used first.
  std::map<DocumentKey, std::list<Cached>::iterator> m_by_key TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
