#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/model/snapshot.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

class Connection;
class Database;

/// The scheme under which the parsed document itself is kept.
inline constexpr std::string_view k_parsed_scheme = "document";

/// What is derived from documents, by scheme. It can all be made again, so it is written late, in bulk and without
/// waiting for the disk. A record that is damaged, or that another parser's document led to, is absent. Thread-safe.
class DerivedRecords {
 public:
  explicit DerivedRecords(std::shared_ptr<Database> database) : m_database(std::move(database)) {}
  DerivedRecords(const DerivedRecords&) = delete;
  DerivedRecords& operator=(const DerivedRecords&) = delete;
  ~DerivedRecords() { save(); }

  /// Whether there is a record in the file. It does not look for damage.
  bool holds(const DocumentKey& key, std::string_view scheme) const;
  std::optional<std::string> find(const DocumentKey& key, std::string_view scheme) const;
  void put(const DocumentKey& key, std::string_view scheme, std::string bytes);

  /// Writes what put() has gathered. A store that cannot take it, such as a full one, goes without.
  void save() noexcept;

  /// Writes one record now, unless the store lacks its source.
  static void write(Connection& connection, const DocumentKey& key, std::string_view scheme, std::string_view bytes);

 private:
  using Records = std::map<std::pair<DocumentKey, std::string>, std::string>;

  std::shared_ptr<Database> m_database;
  mutable Mutex m_mutex;
  Records m_unsaved TWINPRINT_GUARDED_BY(m_mutex);
  std::size_t m_unsaved_bytes TWINPRINT_GUARDED_BY(m_mutex) = 0;
};

}  // namespace twinprint
