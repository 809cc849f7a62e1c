#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include <sqlite3.h>

#include "core/source/content_id.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/clock.hpp"
#include "core/util/error.hpp"

namespace twinprint {

/// Bytes to bind as a BLOB; a plain string is bound as TEXT.
struct Blob {
  std::string_view bytes;
};

/// A number to bind as REAL; any other is bound as an INTEGER.
struct Real {
  double value = 0;
};

class Connection;

/// A running statement. Columns count from 0, and views of them last until the next row.
class Rows {
 public:
  Rows(Connection& connection, sqlite3_stmt* statement) : m_connection(connection), m_statement(statement) {}

  bool next();

  bool is_null(int column) const;
  std::int64_t integer(int column) const;
  double real(int column) const;
  Timestamp time(int column) const { return Timestamp(std::chrono::milliseconds(integer(column))); }
  std::string_view bytes(int column) const;
  std::string text(int column) const { return std::string(bytes(column)); }
  ContentId content(int column) const;
  const std::filesystem::path& file() const;

 private:
  friend class Connection;

  void bind(std::int64_t value);
  void bind(Timestamp value) { bind(value.time_since_epoch().count()); }
  void bind(std::string_view value);
  void bind(Real value);
  void bind(Blob value);
  void bind(const ContentId& value);
  void bind(std::nullopt_t none);
  template <typename T>
  void bind(const std::optional<T>& value) {
    value ? bind(*value) : bind(std::nullopt);
  }

  Connection& m_connection;
  CHandle<sqlite3_stmt, sqlite3_reset> m_statement;
  int m_bound = 0;
};

/// A connection to an existing SQLite file, for one thread at a time. Each statement is prepared once, and so must
/// not be started while it runs. Every failure is an Error that names the file, the cause and the remedy.
class Connection {
 public:
  explicit Connection(std::filesystem::path file);

  Rows query(std::string_view sql, const auto&... values) {
    Rows rows(*this, prepared(sql));
    (rows.bind(values), ...);
    return rows;
  }
  /// Gives the number of rows that the statement changed.
  std::uint64_t run(std::string_view sql, const auto&... values) {
    query(sql, values...).next();
    return static_cast<std::uint64_t>(sqlite3_changes64(m_handle.get()));
  }
  /// Gives the id of the new row.
  std::int64_t insert(std::string_view sql, const auto&... values) {
    run(sql, values...);
    return sqlite3_last_insert_rowid(m_handle.get());
  }
  /// The first column of the first row; 0 if there is none.
  std::int64_t number(std::string_view sql, const auto&... values) {
    Rows rows = query(sql, values...);
    return rows.next() ? rows.integer(0) : 0;
  }
  /// Runs any number of statements, none of which is kept.
  void script(const std::string& sql);

  bool in_transaction() const;
  void roll_back() noexcept;
  /// Whether the file was deleted or replaced since it was opened.
  bool has_moved() const;
  const std::filesystem::path& file() const { return m_file; }

  /// Throws for any result but success.
  void check(int result) const;

 private:
  sqlite3_stmt* prepared(std::string_view sql);

  std::filesystem::path m_file;
  CHandle<sqlite3, sqlite3_close_v2> m_handle;
  std::map<std::string, CHandle<sqlite3_stmt, sqlite3_finalize>, std::less<>> m_statements;
};

// What the user is told about a store that cannot be used.

Error damaged_store(const std::filesystem::path& file, std::string_view detail);
Error read_only_store(const std::filesystem::path& file);

/// For a result code of SQLite, with its message and the `errno` behind it.
Error store_fault(const std::filesystem::path& file, int result, std::string_view message, int system_error);

}  // namespace twinprint
