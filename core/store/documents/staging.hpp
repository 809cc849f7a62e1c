#pragma once

#include <map>
#include <memory>

#include "core/store/documents/stored_library.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// The library to take pushes in with. It holds their new documents back, so that PushLog::record() writes them
/// together with the pushes, and no source is ever in a store without its author. Thread-safe.
class Staging : public Library {
 public:
  explicit Staging(std::shared_ptr<StoredLibrary> stored) : m_stored(std::move(stored)) {}

  bool contains(const DocumentKey& key) const override;
  void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) override;
  std::shared_ptr<const Document> document(const DocumentKey& key) const override;
  std::string derived(const DocumentKey& key, std::string_view scheme,
                      const std::function<std::string(const Document&)>& derive) override;

  /// Null for a document that was not added here. It lives as long as this object.
  const NewDocument* find(const DocumentKey& key) const;

 private:
  std::shared_ptr<StoredLibrary> m_stored;
  mutable Mutex m_mutex;
  std::map<DocumentKey, NewDocument> m_new TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
