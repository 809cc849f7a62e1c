#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/store/sqlite.hpp"

namespace twinprint {

/// Author::people as stored, in ascending order.
inline std::vector<std::string> read_people(Connection& connection, std::int64_t author) {
  std::vector<std::string> people;
  for (Rows rows = connection.query("SELECT person FROM people WHERE author = ? ORDER BY person", author);
       rows.next();) {
    people.push_back(rows.text(0));
  }
  return people;
}

}  // namespace twinprint
