#include "core/store/sqlite/sqlite.hpp"

#include <algorithm>
#include <cerrno>
#include <mutex>

namespace twinprint {
namespace {

/// Long enough to sit out another process's erasure or bulk write.
constexpr int k_lock_wait_milliseconds = 60'000;

/// SQLite binds a null pointer as NULL, even with a size of 0.
const char* never_null(std::string_view bytes) { return bytes.empty() ? "" : bytes.data(); }

}  // namespace

bool Rows::next() {
  const int result = sqlite3_step(m_statement.get());
  m_connection.check(result);
  return result == SQLITE_ROW;
}

bool Rows::is_null(int column) const { return sqlite3_column_type(m_statement.get(), column) == SQLITE_NULL; }

std::int64_t Rows::integer(int column) const { return sqlite3_column_int64(m_statement.get(), column); }

double Rows::real(int column) const { return sqlite3_column_double(m_statement.get(), column); }

std::string_view Rows::bytes(int column) const {
  const auto* data = static_cast<const char*>(sqlite3_column_blob(m_statement.get(), column));
  return {data, static_cast<std::size_t>(sqlite3_column_bytes(m_statement.get(), column))};
}

ContentId Rows::content(int column) const {
  const std::string_view stored = bytes(column);
  ContentId id;
  if (stored.size() != id.bytes.size()) {
    throw damaged_store(file(), "a content id has the wrong length");
  }
  std::ranges::copy(stored, id.bytes.begin());
  return id;
}

const std::filesystem::path& Rows::file() const { return m_connection.file(); }

void Rows::bind(std::int64_t value) { m_connection.check(sqlite3_bind_int64(m_statement.get(), ++m_bound, value)); }

void Rows::bind(std::string_view value) {
  m_connection.check(sqlite3_bind_text64(m_statement.get(), ++m_bound, never_null(value), value.size(),
                                         SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Rows::bind(Real value) { m_connection.check(sqlite3_bind_double(m_statement.get(), ++m_bound, value.value)); }

void Rows::bind(Blob value) {
  m_connection.check(
      sqlite3_bind_blob64(m_statement.get(), ++m_bound, never_null(value.bytes), value.bytes.size(), SQLITE_TRANSIENT));
}

void Rows::bind(const ContentId& value) {
  bind(Blob{{reinterpret_cast<const char*>(value.bytes.data()), value.bytes.size()}});
}

void Rows::bind(std::nullopt_t /*none*/) { m_connection.check(sqlite3_bind_null(m_statement.get(), ++m_bound)); }

Connection::Connection(std::filesystem::path file) : m_file(std::move(file)) {
  // Its memory statistics would make every allocation on every thread take one lock.
  static std::once_flag configured;
  std::call_once(configured, [] { sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0); });

  sqlite3* handle = nullptr;
  const int result = sqlite3_open_v2(m_file.c_str(), &handle, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
  m_handle.reset(handle);
  check(result);
  check(sqlite3_busy_timeout(handle, k_lock_wait_milliseconds));
  script("PRAGMA trusted_schema = OFF; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON");
}

void Connection::script(const std::string& sql) {
  check(sqlite3_exec(m_handle.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

bool Connection::in_transaction() const { return sqlite3_get_autocommit(m_handle.get()) == 0; }

void Connection::roll_back() noexcept {
  if (in_transaction()) {
    sqlite3_exec(m_handle.get(), "ROLLBACK", nullptr, nullptr, nullptr);
  }
}

bool Connection::has_moved() const {
  int moved = 0;
  sqlite3_file_control(m_handle.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
  return moved != 0;
}

void Connection::check(int result) const {
  if (result != SQLITE_OK && result != SQLITE_ROW && result != SQLITE_DONE) {
    // SQLite keeps no errno for a commit that fails.
    const int last_error = errno;
    const int kept_error = sqlite3_system_errno(m_handle.get());
    throw store_fault(m_file, result, sqlite3_errmsg(m_handle.get()), kept_error != 0 ? kept_error : last_error);
  }
}

sqlite3_stmt* Connection::prepared(std::string_view sql) {
  auto found = m_statements.find(sql);
  if (found == m_statements.end()) {
    sqlite3_stmt* statement = nullptr;
    check(sqlite3_prepare_v3(m_handle.get(), sql.data(), static_cast<int>(sql.size()), SQLITE_PREPARE_PERSISTENT,
                             &statement, nullptr));
    found = m_statements.emplace(sql, statement).first;
  }
  return found->second.get();
}

}  // namespace twinprint
