#include "core/store/state.hpp"

#include "core/store/sqlite/database.hpp"

namespace twinprint {
namespace {

void put_entries(Connection& connection, std::string_view topic, std::span<const StateEntry> entries) {
  for (const StateEntry& entry : entries) {
    connection.run("INSERT OR REPLACE INTO state (topic, key, value, student, other_student) VALUES (?, ?, ?, ?, ?)",
                   topic, entry.key, Blob{entry.value}, entry.student, entry.other_student);
  }
}

}  // namespace

State::State(std::shared_ptr<Database> database, std::string topic)
    : m_database(std::move(database)), m_topic(std::move(topic)) {}

std::optional<std::string> State::get(std::string_view key) const {
  return m_database->read([&](Connection& connection) {
    Rows rows = connection.query("SELECT value FROM state WHERE topic = ? AND key = ?", m_topic, key);
    return rows.next() ? std::optional(rows.text(0)) : std::nullopt;
  });
}

std::vector<StateEntry> State::all() const {
  return m_database->read([&](Connection& connection) {
    std::vector<StateEntry> entries;
    Rows rows =
        connection.query("SELECT key, value, student, other_student FROM state WHERE topic = ? ORDER BY key", m_topic);
    while (rows.next()) {
      entries.push_back({rows.text(0), rows.text(1), rows.text(2), rows.text(3)});
    }
    return entries;
  });
}

void State::put(std::span<const StateEntry> entries) {
  m_database->write([&](Connection& connection) { put_entries(connection, m_topic, entries); });
}

void State::replace(std::span<const StateEntry> entries) {
  m_database->write([&](Connection& connection) {
    connection.run("DELETE FROM state WHERE topic = ?", m_topic);
    put_entries(connection, m_topic, entries);
  });
}

}  // namespace twinprint
