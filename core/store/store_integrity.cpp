#include <array>

#include "core/store/snapshots.hpp"
#include "core/store/sqlite/database.hpp"
#include "core/store/sqlite/sqlite.hpp"
#include "core/store/store.hpp"

namespace twinprint {
namespace {

/// Enough to show what kind of damage there is.
constexpr std::size_t k_most_problems = 10;

/// Each gives a row, which says what is wrong, for every fault that it finds.
constexpr std::array k_integrity_queries{
    "SELECT * FROM pragma_integrity_check WHERE integrity_check <> 'ok'",
    R"sql(SELECT DISTINCT 'a row of ' || "table" || ' has lost its row of ' || parent FROM pragma_foreign_key_check)sql",
    "SELECT DISTINCT 'the text of ' || path || ' is missing' FROM files WHERE content NOT IN (SELECT id FROM contents)",
    "SELECT 'its progress table has ' || rows || ' rows' FROM (SELECT count(*) AS rows FROM progress) WHERE rows <> 1",
};

void check_tables(Connection& connection, std::vector<std::string>& problems) {
  for (const std::string_view sql : k_integrity_queries) {
    for (Rows rows = connection.query(sql); problems.size() < k_most_problems && rows.next();) {
      problems.emplace_back(damaged_store(connection.file(), rows.bytes(0)).what());
    }
  }
}

void check_sources(Connection& connection, const StoredLibrary& library, std::vector<std::string>& problems) {
  for (Rows rows = connection.query("SELECT id FROM contents"); problems.size() < k_most_problems && rows.next();) {
    try {
      library.source(rows.content(0));
    } catch (const Error& error) {
      problems.emplace_back(error.what());
    }
  }
}

}  // namespace

std::vector<std::string> Store::check_integrity() const {
  std::vector<std::string> problems;
  try {
    m_database->read([&](Connection& connection) {
      check_tables(connection, problems);
      check_sources(connection, *m_library, problems);
    });
    // Reading the facts checks their words and ids.
    for (const Version& version : pushes().since({}).versions) {
      if (0 == m_database->read([&](Connection& connection) { return find_snapshot(connection, *version.snapshot); })) {
        throw damaged_store(file(),
                            fmt::format("the list of files of push {} has changed", version.snapshot->origin.push));
      }
      pushes().answers(version.snapshot->origin.push);
    }
    decisions().after(0);
    allowed_code().documents();
  } catch (const Error& error) {
    problems.emplace_back(error.what());
  }
  return problems;
}

}  // namespace twinprint
