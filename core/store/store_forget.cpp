#include "core/store/columns.hpp"
#include "core/store/sqlite/database.hpp"
#include "core/store/store.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

// Each statement takes the name as ?1, which is NULL for everybody.

/// Whether a name as reports give it is meant. "archive:PART/" stands for all under it, and a student for their work
/// in other assignments too, which is "archive:ASSIGNMENT/STUDENT".
std::string is_meant(std::string_view name) {
  return fmt::format(R"sql(
    (?1 IS NULL OR {0} = ?1 OR (?1 GLOB 'archive:*/' AND substr({0}, 1, length(?1)) = ?1)
     OR ({0} GLOB 'archive:*' AND substr({0}, -length(?1) - 1) IN ('/' || ?1, ':' || ?1))))sql",
                     name);
}

std::string forgotten_authors() {
  return fmt::format(R"sql(
    (SELECT id FROM authors
     WHERE {} OR (standing = 'archive' AND id IN (SELECT author FROM people WHERE person = ?1))))sql",
                     is_meant("iif(standing = 'student', name, standing || ':' || name)"));
}

std::string names_the_forgotten(std::string_view column) {
  return fmt::format("({} OR {} IN (SELECT standing || ':' || name FROM authors WHERE id IN {}))", is_meant(column),
                     column, forgotten_authors());
}

/// A change to the rows of a table that meet a condition.
struct RowErasure {
  std::string_view table;
  std::string condition;
  std::uint64_t Erased::* count;
  std::string_view change;  ///< Empty: the rows are deleted.
};

std::string held_by_the_forgotten(bool held) {
  return fmt::format("(SELECT content FROM files JOIN pushes USING (snapshot) WHERE author {} IN {})",
                     held ? "" : "NOT", forgotten_authors());
}

std::string is_pusher_of_anothers_job() {
  return fmt::format(R"sql(
    iif(json_valid(CAST(payload AS TEXT)), json_extract(CAST(payload AS TEXT), '$.pusher'), NULL) = ?1 COLLATE NOCASE
    AND NOT {})sql",
                     is_meant("student"));
}

/// In an order in which none changes what a later one finds.
std::vector<RowErasure> erasures() {
  const std::string of_others = fmt::format("author NOT IN {}", forgotten_authors());
  const auto naming = [](std::string_view a, std::string_view b) {
    return fmt::format("{} OR {}", names_the_forgotten(a), names_the_forgotten(b));
  };
  return {
      {"decisions", naming("a", "b"), &Erased::decisions},
      {"allowed_code", "?1 IS NULL", &Erased::decisions},
      {"allowed_code", "instr(lower(name), lower(?1)) > 0", &Erased::mentions, "name = 'number ' || id"},
      {"allowed_code", "instr(lower(note), lower(?1)) > 0", &Erased::mentions, "note = ''"},
      {"taken_back", "instr(lower(note), lower(?1)) > 0", &Erased::mentions, "note = ''"},
      {"state", naming("student", "other_student"), &Erased::mentions},
      {"grounds", names_the_forgotten("other"), &Erased::mentions},
      {"jobs", is_meant("student"), &Erased::mentions},
      {"jobs", is_pusher_of_anothers_job(), &Erased::mentions,
       "payload = CAST(json_set(CAST(payload AS TEXT), '$.pusher', '') AS BLOB)"},
      {"pushes", "pusher = ?1 COLLATE NOCASE AND " + of_others, &Erased::mentions, "pusher = ''"},
      {"contents", "id NOT IN " + held_by_the_forgotten(false), &Erased::files},
      {"pushes", fmt::format("author IN {}", forgotten_authors()), &Erased::pushes},
      {"authors", fmt::format("id IN {}", forgotten_authors()), &Erased::authors},
      {"people", "person = ?1 COLLATE NOCASE AND " + of_others, &Erased::mentions},
  };
}

Erased count_erasure(Connection& connection, std::optional<std::string_view> student) {
  if (student && student->empty()) {
    throw Error("the name to forget is empty. Spell it as `twinprint report` does.");
  }
  Erased erased;
  for (const RowErasure& erasure : erasures()) {
    erased.*erasure.count +=
        connection.number(fmt::format("SELECT count(*) FROM {} WHERE {}", erasure.table, erasure.condition), student);
  }
  erased.shared_files = connection.number(fmt::format("SELECT count(*) FROM contents WHERE id IN {} AND id IN {}",
                                                      held_by_the_forgotten(true), held_by_the_forgotten(false)),
                                          student);
  return erased;
}

void erase_rows(Connection& connection, std::optional<std::string_view> student) {
  for (const RowErasure& erasure : erasures()) {
    connection.run(erasure.change.empty()
                       ? fmt::format("DELETE FROM {} WHERE {}", erasure.table, erasure.condition)
                       : fmt::format("UPDATE {} SET {} WHERE {}", erasure.table, erasure.change, erasure.condition),
                   student);
  }
  connection.script(R"sql(
    DELETE FROM snapshots WHERE id NOT IN (SELECT snapshot FROM pushes WHERE snapshot IS NOT NULL);
    DELETE FROM derived WHERE content NOT IN (SELECT id FROM contents))sql");
  begin_epoch(connection);
}

/// Deleted rows are overwritten at once, but older copies of them can lie in the log and in a page's unused room.
void wipe_remains(const std::filesystem::path& file) try {
  Connection connection(file);
  connection.script("VACUUM");
  // A checkpoint by another process makes this one give up at once, where a reader or a writer is waited for.
  constexpr int attempts = 3;
  constexpr int pause_milliseconds = 1'000;
  for (int attempt = 1; connection.number("PRAGMA wal_checkpoint(TRUNCATE)") != 0; ++attempt) {
    connection.check(attempt < attempts ? SQLITE_OK : SQLITE_BUSY);
    sqlite3_sleep(pause_milliseconds);
  }
} catch (const Error& error) {
  throw Error("the records are deleted, but traces may remain until `twinprint forget` is run again: {}", error.what());
}

Erased erase_for_good(Database& database, std::optional<std::string_view> student) {
  Erased erased;
  database.write([&](Connection& connection) {
    erased = count_erasure(connection, student);
    if (!erased.empty()) {
      erase_rows(connection, student);
    }
  });
  wipe_remains(database.file());
  return erased;
}

}  // namespace

Erased Store::forget(std::string_view student) const { return erase_for_good(*m_database, student); }

Erased Store::forget_everything() const { return erase_for_good(*m_database, std::nullopt); }

Erased Store::preview_forget(std::string_view student) const {
  return m_database->read([&](Connection& connection) { return count_erasure(connection, student); });
}

Erased Store::preview_forget_everything() const {
  return m_database->read([](Connection& connection) { return count_erasure(connection, std::nullopt); });
}

}  // namespace twinprint
