#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/util/csv.hpp"

namespace twinprint {

/// Which column holds what.
struct RosterHeader {
  using Column = std::optional<std::size_t>;

  std::vector<std::size_t> ids;    ///< The one that repositories are likeliest named by comes first.
  bool ids_are_accounts = false;   ///< The first are a forge's, for which no other id can stand in.
  bool ids_are_addresses = false;  ///< The first are e-mail addresses, or a platform's logins, which often are.
  Column name;
  Column first_name;
  Column last_name;
  Column team;
  Column role;
  Column staff;
  std::size_t width = 0;
  /// Columns under platforms' headings, such as "roles" and "groups", which a teacher may use for something else. What
  /// they hold is never a reason to refuse the file.
  std::vector<std::size_t> lenient;

  bool is_lenient(const Column& column) const { return column && std::ranges::count(lenient, *column) > 0; }
};

struct RosterTable {
  RosterHeader header;       ///< Without ids if no row is a roster's header.
  std::vector<CsvRow> rows;  ///< Those below the header.
};

/// Takes the separator and the row that give the most known headings.
RosterTable roster_table(std::string_view text);

/// Empty if there is no such column.
std::string cell_of(const CsvRow& row, const RosterHeader::Column& column);

enum class Role { student, staff, other };

/// None for a word that no platform has for a role.
std::optional<Role> role_named(std::string_view word);

}  // namespace twinprint
