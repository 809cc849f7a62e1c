#include <fmt/core.h>

#include "core/store/columns.hpp"
#include "core/store/push_log.hpp"
#include "core/store/snapshots.hpp"
#include "core/store/sqlite/database.hpp"

namespace twinprint {
namespace {

/// Calls `visit` with each push that meets the condition, and the id of its snapshot, oldest first.
void visit_pushes(Connection& connection, const auto& visit, std::string_view condition, const auto&... values) {
  Rows rows = connection.query(fmt::format(R"sql(
    SELECT author, name, standing, pusher, repository, old_commit, way,
           push.id, ref, new_commit, dated, time, claimed, fate, snapshot
    FROM pushes AS push JOIN authors ON authors.id = author WHERE {} ORDER BY time, push.id)sql",
                                           condition),
                               values...);
  while (rows.next()) {
    const bool dated = rows.integer(10) != 0;
    visit(PushRecord{.author = {rows.text(1), standing_in(rows, 2), read_people(connection, rows.integer(0))},
                     .pusher = rows.text(3),
                     .repository = rows.text(4),
                     .old_commit = rows.text(5),
                     .source = source_in(rows, 6),
                     .origin = {.push = rows.integer(7),
                                .ref = rows.text(8),
                                .commit = rows.text(9),
                                .received = dated ? std::optional(rows.time(11)) : std::nullopt,
                                .claimed = rows.is_null(12) ? std::nullopt : std::optional(rows.time(12)),
                                .fate = fate_in(rows, 13),
                                .seen = dated ? std::nullopt : std::optional(rows.time(11))}},
          rows.integer(14));
  }
}

std::vector<PushRecord> select_pushes(Database& database, std::string_view condition, const auto&... values) {
  return database.read([&](Connection& connection) {
    std::vector<PushRecord> pushes;
    const auto keep = [&](PushRecord push, std::int64_t /*snapshot*/) { pushes.push_back(std::move(push)); };
    visit_pushes(connection, keep, condition, values...);
    return pushes;
  });
}

StoreMark read_mark(Connection& connection) {
  return {.epoch = connection.number("SELECT epoch FROM progress"),
          .revision = connection.number("SELECT revision FROM progress"),
          .last_push = connection.number("SELECT seq FROM sqlite_sequence WHERE name = 'pushes'")};
}

}  // namespace

std::optional<PushRecord> PushLog::find(std::int64_t push) const {
  std::vector<PushRecord> found = select_pushes(*m_database, "push.id = ?", push);
  return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

std::vector<PushRecord> PushLog::of(std::string_view name, Standing standing) const {
  return select_pushes(*m_database, "name = ? AND standing = ?", name, word_for(standing));
}

std::vector<PushRecord> PushLog::tips(std::string_view student) const {
  const std::string is_tip = R"sql(
    standing = 'student' AND fate = 'landed' AND snapshot IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM pushes AS later WHERE later.author = push.author AND later.ref = push.ref
      AND (later.time, later.id) > (push.time, push.id) AND later.fate = 'landed'))sql";
  return student.empty() ? select_pushes(*m_database, is_tip)
                         : select_pushes(*m_database, is_tip + " AND name = ?", student);
}

std::vector<PushRecord> PushLog::pending() const { return select_pushes(*m_database, "fate = 'pending'"); }

bool PushLog::holds(const Author& author, std::string_view commit) const {
  return 0 != m_database->read([&](Connection& connection) {
    return connection.number(
        "SELECT 1 FROM pushes JOIN authors ON authors.id = author WHERE name = ? AND standing = ? AND new_commit = ?",
        author.name, word_for(author.standing), commit);
  });
}

std::vector<Author> PushLog::authors() const {
  return m_database->read([](Connection& connection) {
    std::vector<Author> all;
    for (Rows rows = connection.query("SELECT name, standing, id FROM authors ORDER BY name, standing"); rows.next();) {
      all.push_back({rows.text(0), standing_in(rows, 1), read_people(connection, rows.integer(2))});
    }
    return all;
  });
}

StoreMark PushLog::mark() const { return m_database->read(read_mark); }

NewVersions PushLog::since(const StoreMark& earlier, const PushTest& wanted) const {
  return m_database->read([&](Connection& connection) {
    NewVersions versions{.mark = read_mark(connection)};
    const auto keep = [&](PushRecord push, std::int64_t id) {
      if (id != 0 && (!wanted || wanted(push))) {
        Snapshot snapshot = read_snapshot(connection, id);
        snapshot.origin = std::move(push.origin);
        versions.versions.push_back({std::move(push.author), std::make_shared<const Snapshot>(std::move(snapshot))});
      }
    };
    visit_pushes(connection, keep, "push.id > ?", versions.mark.epoch == earlier.epoch ? earlier.last_push : 0);
    return versions;
  });
}

}  // namespace twinprint
