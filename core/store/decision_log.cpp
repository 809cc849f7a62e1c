#include "core/store/decision_log.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/store/columns.hpp"
#include "core/store/sqlite/database.hpp"

namespace twinprint {
namespace {

std::vector<std::uint64_t> hashes_in(std::string_view bytes) {
  std::vector<std::uint64_t> hashes(bytes.size() / sizeof(std::uint64_t));
  bytes.copy(reinterpret_cast<char*>(hashes.data()), hashes.size() * sizeof(std::uint64_t));
  return hashes;
}

std::vector<Decision> select_decisions(Database& database, std::string_view clauses, const auto&... values) {
  const std::string sql =
      fmt::format("SELECT id, a, b, state, note, reviewer, time, last_push, matched_code FROM decisions {}", clauses);
  return database.read([&](Connection& connection) {
    std::vector<Decision> decisions;
    for (Rows rows = connection.query(sql, values...); rows.next();) {
      decisions.push_back(
          {.number = rows.integer(0),
           .a = rows.text(1),
           .b = rows.text(2),
           .review = {.state = state_in(rows, 3), .note = rows.text(4), .reviewer = rows.text(5), .time = rows.time(6)},
           .last_push = rows.integer(7),
           .matched_code = hashes_in(rows.bytes(8))});
    }
    return decisions;
  });
}

}  // namespace

void DecisionLog::add(const Decision& decision) {
  const Review& review = decision.review;
  const Blob code{{reinterpret_cast<const char*>(decision.matched_code.data()),
                   decision.matched_code.size() * sizeof(std::uint64_t)}};
  m_database->write([&](Connection& connection) {
    connection.run(
        "INSERT INTO decisions (a, b, state, note, reviewer, time, last_push, matched_code) VALUES (?, ?, ?, ?, ?, ?, "
        "?, ?)",
        std::min(decision.a, decision.b), std::max(decision.a, decision.b), word_for(review.state), review.note,
        review.reviewer, review.time.value_or(now()), decision.last_push, code);
  });
}

std::vector<Decision> DecisionLog::after(std::int64_t number) const {
  return select_decisions(*m_database, "WHERE id > ? ORDER BY id", number);
}

std::vector<Decision> DecisionLog::current() const {
  return select_decisions(*m_database, "WHERE id IN (SELECT max(id) FROM decisions GROUP BY a, b) ORDER BY a, b");
}

std::vector<Decision> DecisionLog::on(std::string_view a, std::string_view b) const {
  return select_decisions(*m_database, "WHERE a = ? AND b = ? ORDER BY id", std::min(a, b), std::max(a, b));
}

std::int64_t DecisionLog::last_number() const {
  return m_database->read([](Connection& connection) {
    return connection.number("SELECT seq FROM sqlite_sequence WHERE name = 'decisions'");
  });
}

}  // namespace twinprint
