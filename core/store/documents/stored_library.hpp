#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "core/model/library.hpp"
#include "core/source/read_options.hpp"
#include "core/store/documents/derived_records.hpp"
#include "core/store/documents/document_cache.hpp"

namespace twinprint {

/// A stored file was within the limits of its day, and stays evidence whatever they are now.
Limits limits_for_stored_files();

/// A document that is not in the store yet, packed for it.
struct NewDocument {
  DocumentKey key;
  std::string packed_source;
  std::string packed_document;
};

/// The documents of a store. What is derived from the source is rebuilt when it is missing, stale or damaged.
class StoredLibrary : public Library {
 public:
  explicit StoredLibrary(std::shared_ptr<Database> database);

  bool contains(const DocumentKey& key) const override;
  /// Writes it at once. A push's documents go through a Staging instead, and are written with the push.
  void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) override;
  std::shared_ptr<const Document> document(const DocumentKey& key) const override;
  std::string derived(const DocumentKey& key, std::string_view scheme,
                      const std::function<std::string(const Document&)>& derive) override;

  /// The two halves of add(). The first compresses, so call it outside any lock.
  NewDocument prepare(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document);
  static void write(Connection& connection, const NewDocument& document);

  /// Writes what was derived so far, which otherwise waits until there is much of it or this object ends.
  void save_derived() { m_derived.save(); }
  /// Drops the documents in memory, as some may have been forgotten.
  void drop_cache() { m_cache.clear(); }

  /// A file's bytes as handed in. Throws Error when they are missing or damaged.
  std::string source(const ContentId& content) const;

  /// How many documents were parsed for this object, new ones and rebuilt ones.
  std::uint64_t parses() const { return m_parses; }

 private:
  Document rebuild(const DocumentKey& key) const;

  std::shared_ptr<Database> m_database;
  mutable DerivedRecords m_derived;
  mutable DocumentCache m_cache;
  mutable std::atomic<std::uint64_t> m_parses = 0;
};

}  // namespace twinprint
