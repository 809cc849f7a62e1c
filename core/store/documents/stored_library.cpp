#include "core/store/documents/stored_library.hpp"

#include "core/intake/take_in.hpp"
#include "core/lang/document_record.hpp"
#include "core/store/documents/packing.hpp"
#include "core/store/sqlite/database.hpp"
#include "core/store/sqlite/sqlite.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_document_cache_bytes = 128U << 20U;

std::optional<Document> unpack_document(const std::optional<std::string>& packed) {
  const std::optional<std::string> record = packed ? unpack(*packed) : std::nullopt;
  try {
    return record ? std::optional(decode_document(*record)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

Limits limits_for_stored_files() {
  // Above the defaults, which a course may have raised. Yet finite: a file that was only tokenized when it was stored
  // may have a grammar today.
  constexpr Limits limits{.file_bytes = 8U << 20U, .syntax_depth = 10'000, .parse_milliseconds = 10'000};
  return limits;
}

StoredLibrary::StoredLibrary(std::shared_ptr<Database> database)
    : m_database(std::move(database)), m_derived(m_database), m_cache(k_document_cache_bytes) {}

bool StoredLibrary::contains(const DocumentKey& key) const { return m_derived.holds(key, k_parsed_scheme); }

void StoredLibrary::add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) {
  const NewDocument prepared = prepare(key, bytes, std::move(document));
  m_database->write([&](Connection& connection) { write(connection, prepared); });
}

NewDocument StoredLibrary::prepare(const DocumentKey& key, std::string_view bytes,
                                   std::shared_ptr<const Document> document) {
  ++m_parses;
  NewDocument prepared{key, pack(bytes), pack(encode_document(*document))};
  m_cache.put(key, std::move(document));
  return prepared;
}

void StoredLibrary::write(Connection& connection, const NewDocument& document) {
  // Bytes that have just been hashed are better than stored ones, which may be damaged.
  connection.run(
      "INSERT INTO contents (id, bytes) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET bytes = ?2 WHERE bytes <> ?2",
      document.key.content, Blob{document.packed_source});
  DerivedRecords::write(connection, document.key, k_parsed_scheme, document.packed_document);
}

std::shared_ptr<const Document> StoredLibrary::document(const DocumentKey& key) const {
  if (std::shared_ptr<const Document> cached = m_cache.find(key)) {
    return cached;
  }
  std::optional<Document> stored = unpack_document(m_derived.find(key, k_parsed_scheme));
  auto loaded = std::make_shared<const Document>(stored ? std::move(*stored) : rebuild(key));
  m_cache.put(key, loaded);
  return loaded;
}

Document StoredLibrary::rebuild(const DocumentKey& key) const {
  Document remade = remake_stored_document(source(key.content), key, limits_for_stored_files());
  ++m_parses;
  m_derived.put(key, k_parsed_scheme, pack(encode_document(remade)));
  return remade;
}

std::string StoredLibrary::derived(const DocumentKey& key, std::string_view scheme,
                                   const std::function<std::string(const Document&)>& derive) {
  if (std::optional<std::string> stored = m_derived.find(key, scheme)) {
    return std::move(*stored);
  }
  std::string record = derive(*document(key));
  m_derived.put(key, scheme, record);
  return record;
}

std::string StoredLibrary::source(const ContentId& content) const {
  std::optional<std::string> bytes = m_database->read([&](Connection& connection) {
    Rows rows = connection.query("SELECT bytes FROM contents WHERE id = ?", content);
    if (!rows.next()) {
      throw Error(
          "the file {} is not in the store. If a student was forgotten just now, try again; if not, run "
          "`twinprint doctor`.",
          content.hex());
    }
    return unpack(rows.bytes(0));
  });
  if (!bytes || ContentId::of(*bytes) != content) {
    throw damaged_store(m_database->file(), fmt::format("the file {} is not as it was handed in", content.hex()));
  }
  return std::move(*bytes);
}

}  // namespace twinprint
