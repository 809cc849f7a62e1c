#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/store/facts.hpp"
#include "core/store/sqlite/sqlite.hpp"

namespace twinprint {

// The reverse of word_for(), for a column. Each throws Error for a word that the format does not have.

PushSource source_in(const Rows& rows, int column);
Fate fate_in(const Rows& rows, int column);
Standing standing_in(const Rows& rows, int column);
Review::State state_in(const Rows& rows, int column);

/// Author::people as stored, in ascending order.
inline std::vector<std::string> read_people(Connection& connection, std::int64_t author) {
  std::vector<std::string> people;
  for (Rows rows = connection.query("SELECT person FROM people WHERE author = ? ORDER BY person", author);
       rows.next();) {
    people.push_back(rows.text(0));
  }
  return people;
}

// How a writer tells other processes what they must read again; see StoreMark.

inline void note_change(Connection& connection) { connection.run("UPDATE progress SET revision = revision + 1"); }

inline void begin_epoch(Connection& connection) {
  connection.run("UPDATE progress SET epoch = epoch + 1, revision = revision + 1");
}

}  // namespace twinprint
