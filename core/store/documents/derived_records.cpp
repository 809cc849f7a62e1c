#include "core/store/documents/derived_records.hpp"

#include "core/lang/parser/parse.hpp"
#include "core/store/sqlite/database.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

/// Small enough that a push never waits long behind one write.
constexpr std::size_t k_most_unsaved_bytes = 2U << 20U;
/// Room for every detector at once. Older records are from settings or starter code that have changed since.
constexpr std::int64_t k_most_schemes = 10;

/// Covers the key too, so that a damaged index cannot give one document another's record.
std::int64_t checksum_of(const DocumentKey& key, std::string_view scheme, std::string_view bytes) {
  const std::string_view content(reinterpret_cast<const char*>(key.content.bytes.data()), key.content.bytes.size());
  std::uint64_t sum = 0;
  for (const std::string_view part : {content, std::string_view(key.language), scheme, bytes}) {
    sum = hash_append(sum, hash_bytes(part));
  }
  return static_cast<std::int64_t>(sum);
}

}  // namespace

bool DerivedRecords::holds(const DocumentKey& key, std::string_view scheme) const {
  return 0 != m_database->read([&](Connection& connection) {
    return connection.number("SELECT 1 FROM derived WHERE content = ? AND language = ? AND scheme = ? AND parser = ?",
                             key.content, key.language, scheme, document_scheme());
  });
}

std::optional<std::string> DerivedRecords::find(const DocumentKey& key, std::string_view scheme) const {
  {
    const Lock lock(m_mutex);
    if (const auto found = m_unsaved.find({key, std::string(scheme)}); found != m_unsaved.end()) {
      return found->second;
    }
  }
  return m_database->read([&](Connection& connection) {
    Rows rows = connection.query(
        "SELECT checksum, bytes FROM derived WHERE content = ? AND language = ? AND scheme = ? AND parser = ?",
        key.content, key.language, scheme, document_scheme());
    const bool sound = rows.next() && rows.integer(0) == checksum_of(key, scheme, rows.bytes(1));
    return sound ? std::optional(rows.text(1)) : std::nullopt;
  });
}

void DerivedRecords::put(const DocumentKey& key, std::string_view scheme, std::string bytes) {
  Lock lock(m_mutex);
  m_unsaved_bytes += bytes.size();
  m_unsaved.insert_or_assign({key, std::string(scheme)}, std::move(bytes));
  if (m_unsaved_bytes > k_most_unsaved_bytes) {
    lock.unlock();
    save();
  }
}

void DerivedRecords::save() noexcept try {
  Records records;
  {
    const Lock lock(m_mutex);
    records.swap(m_unsaved);
    m_unsaved_bytes = 0;
  }
  if (records.empty()) {
    return;
  }
  m_database->write(
      [&](Connection& connection) {
        for (const auto& [name, bytes] : records) {
          write(connection, name.first, name.second, bytes);
        }
      },
      Database::Durability::written);
} catch (const std::exception&) {
  // They are made again when needed, and the next write of a fact reports the fault.
  return;
}

void DerivedRecords::write(Connection& connection, const DocumentKey& key, std::string_view scheme,
                           std::string_view bytes) {
  // Another process may have forgotten the source meanwhile, and nothing made of it may come back.
  connection.run(R"sql(
    INSERT OR REPLACE INTO derived (content, language, scheme, parser, checksum, bytes)
    SELECT ?1, ?2, ?3, ?4, ?5, ?6 FROM contents WHERE id = ?1)sql",
                 key.content, key.language, scheme, document_scheme(), checksum_of(key, scheme, bytes), Blob{bytes});
  connection.run(R"sql(
    DELETE FROM derived WHERE rowid IN (
      SELECT rowid FROM derived WHERE content = ? AND language = ? AND scheme <> ? ORDER BY rowid DESC LIMIT -1 OFFSET ?))sql",
                 key.content, key.language, k_parsed_scheme, k_most_schemes);
}

}  // namespace twinprint
