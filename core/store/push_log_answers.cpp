#include "core/store/columns.hpp"
#include "core/store/push_log.hpp"
#include "core/store/sqlite/database.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_drop_proposed_grounds = "DELETE FROM grounds WHERE push = ? AND answer IS NULL";

}  // namespace

void PushLog::propose_grounds(std::int64_t push, std::span<const Ground> grounds) {
  const auto keep = [&](Connection& connection) {
    connection.run(k_drop_proposed_grounds, push);
    for (const Ground& ground : grounds) {
      // A submission that was forgotten meanwhile must not come back by name.
      connection.run(R"sql(
        INSERT INTO grounds (push, other, score) SELECT id, ?2, ?3 FROM pushes
        WHERE id = ?1 AND EXISTS (SELECT 1 FROM authors WHERE name IN (?2, substr(?2, length('archive:') + 1))))sql",
                     push, ground.other, Real{ground.score});
    }
  };
  m_database->write(keep, Database::Durability::written);
}

void PushLog::answer(std::int64_t push, const StudentView& view, std::optional<Fate> fate) {
  constexpr std::string_view keep_unless_repeated = R"sql(
    INSERT INTO answers (push, time, view) SELECT ?1, ?2, ?3 FROM pushes
    WHERE id = ?1 AND ?3 IS NOT (SELECT view FROM answers WHERE push = ?1 ORDER BY id DESC LIMIT 1))sql";
  constexpr std::string_view adopt_grounds = R"sql(
    UPDATE OR IGNORE grounds SET answer = (SELECT max(id) FROM answers WHERE push = ?1)
    WHERE push = ?1 AND answer IS NULL)sql";
  constexpr std::string_view set_fate_unless_landed =
      "UPDATE pushes SET fate = ?2 WHERE id = ?1 AND fate IN ('pending', 'refused') AND fate <> ?2";
  const std::string json = view.to_json();
  const auto keep = [&](Connection& connection) {
    connection.run(keep_unless_repeated, push, now(), json);
    if (view.verdict() != Verdict::clear) {
      connection.run(adopt_grounds, push);
      connection.run(k_drop_proposed_grounds, push);
    }
    if (fate && connection.run(set_fate_unless_landed, push, word_for(*fate)) != 0) {
      note_change(connection);
    }
  };
  m_database->write(keep, Database::Durability::written);
}

std::vector<Answer> PushLog::answers(std::int64_t push) const {
  return m_database->read([&](Connection& connection) {
    std::vector<Answer> told;
    for (Rows rows = connection.query("SELECT time, view, id FROM answers WHERE push = ? ORDER BY id", push);
         rows.next();) {
      told.push_back({rows.time(0), StudentView::from_json(rows.bytes(1))});
      for (Rows grounds = connection.query(
               "SELECT other, score FROM grounds WHERE answer = ? ORDER BY score DESC, other", rows.integer(2));
           grounds.next();) {
        told.back().grounds.push_back({grounds.text(0), grounds.real(1)});
      }
    }
    return told;
  });
}

WarningsByPair PushLog::warnings() const {
  constexpr std::string_view sql = R"sql(
    SELECT name, other, answers.time, grounds.push, score, json_extract(view, '$.verdict') = 'refused'
    FROM grounds JOIN answers ON answers.id = answer JOIN pushes ON pushes.id = grounds.push
    JOIN authors ON authors.id = author ORDER BY answer)sql";
  return m_database->read([&](Connection& connection) {
    WarningsByPair warnings;
    for (Rows rows = connection.query(sql); rows.next();) {
      warnings[{rows.text(0), rows.text(1)}].push_back(
          {.time = rows.time(2), .push = rows.integer(3), .score = rows.real(4), .refused = rows.integer(5) != 0});
    }
    return warnings;
  });
}

}  // namespace twinprint
