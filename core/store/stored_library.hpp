#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "core/rank/library.hpp"

namespace twinprint {

class Database;
class DocumentCache;

/// A document that is not in the store yet, packed for it.
struct NewDocument {
  DocumentKey key;
  std::string packed_bytes;
  std::string packed_document;
  std::shared_ptr<const Document> document;

  /// Compresses, so call it outside any lock.
  static NewDocument of(DocumentKey key, std::string_view bytes, std::shared_ptr<const Document> document);
};

/// The documents of a store. What is derived from the source is rebuilt when it is missing, stale or damaged.
class StoredLibrary : public Library {
 public:
  explicit StoredLibrary(std::shared_ptr<Database> database);
  ~StoredLibrary() override;

  bool contains(const DocumentKey& key) const override;
  void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) override;
  std::shared_ptr<const Document> document(const DocumentKey& key) const override;
  std::string derived(const DocumentKey& key, std::string_view scheme,
                      const std::function<std::string(const Document&)>& derive) override;

  /// A file's bytes as handed in. Throws Error when they are missing or damaged.
  std::string source(const ContentId& content) const;

  /// How many documents were parsed for this object, new ones and rebuilt ones.
  std::uint64_t parses() const { return m_parses; }

 private:
  std::shared_ptr<Database> m_database;
  mutable std::atomic<std::uint64_t> m_parses = 0;
};

}  // namespace twinprint
