#include "config/roster/roster_table.hpp"

#include <algorithm>
#include <span>

#include "config/text.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// How many rows of titles may stand above the header.
constexpr std::size_t k_title_rows = 20;

// Lists of slugs. Of several headings that fit, the earliest counts.
constexpr std::string_view k_account_headings = "github-username gitlab-username";
constexpr std::string_view k_login_headings = "username user-name login";
constexpr std::string_view k_platform_login_headings = "login-id sis-login-id netid";
constexpr std::string_view k_address_headings = "email email-address e-mail e-mail-address";
constexpr std::string_view k_further_id_headings =
    "sid id-number idnumber sis-user-id sis-id user-id canvas-user-id student-number identifier";
constexpr std::string_view k_lenient_headings =
    "roles course-role groups teams group-code student-name student firstname lastname";

constexpr std::string_view k_student_roles = "student learner studentenrollment studentviewenrollment";
constexpr std::string_view k_staff_roles =
    "staff teacher instructor lecturer tutor ta teaching-assistant course-assistant grader reader designer "
    "course-builder facilitator manager course-creator non-editing-teacher editingteacher teacherenrollment "
    "taenrollment designerenrollment";
constexpr std::string_view k_other_roles = "observer observerenrollment guest auditor no-roles";

std::vector<std::size_t> columns_headed(const CsvRow& row, std::string_view headings) {
  std::vector<std::size_t> columns;
  for (const std::string_view heading : split_at(headings, ' ')) {
    if (const auto cell = std::ranges::find(row.cells, heading, slug_of); cell != row.cells.end()) {
      columns.push_back(cell - row.cells.begin());
    }
  }
  return columns;
}

/// Of the cells that have text.
template <typename Test>
bool most_cells(std::span<const CsvRow> rows, const RosterHeader::Column& column, const Test& test) {
  std::ptrdiff_t lead = 0;
  for (const CsvRow& row : rows) {
    if (const std::string cell = cell_of(row, column); !cell.empty()) {
      lead += test(cell) ? 1 : -1;
    }
  }
  return lead > 0;
}

/// Neither a person's name nor a platform's number.
bool looks_like_login(const std::string& cell) {
  return cell.find_first_of(" ,") == std::string::npos && !std::ranges::all_of(cell, is_digit_byte);
}

/// Whether a cell "Student" is somebody's role rather than a heading.
bool is_a_role(std::size_t column, std::span<const CsvRow> below, bool has_other_headings) {
  const bool is_last = std::ranges::all_of(below, [&](const CsvRow& other) { return cell_of(other, column).empty(); });
  return is_last ? column > 0 && !has_other_headings
                 : most_cells(below, column, [](const std::string& cell) { return role_named(cell).has_value(); });
}

RosterHeader roster_header(const CsvRow& row, std::span<const CsvRow> below) {
  const auto column = [&](std::string_view headings) {
    const std::vector<std::size_t> columns = columns_headed(row, headings);
    return columns.empty() ? RosterHeader::Column() : columns.front();
  };
  RosterHeader header{.name = column("name full-name student-name"),
                      .first_name = column("first-name given-name firstname"),
                      .last_name = column("last-name family-name surname lastname"),
                      .team = column("team team-name group group-name groups teams group-code"),
                      .role = column("role roles course-role"),
                      .staff = column("staff"),
                      .width = row.cells.size(),
                      .lenient = columns_headed(row, k_lenient_headings)};
  const auto add_ids = [&](std::string_view headings) {
    const bool are_first = header.ids.empty();
    std::ranges::copy(columns_headed(row, headings), std::back_inserter(header.ids));
    return are_first && !header.ids.empty();
  };
  header.ids_are_accounts = add_ids(k_account_headings);
  add_ids(k_login_headings);
  // "Student" is the commonest role too, and in Canvas's gradebook it heads the names.
  const RosterHeader::Column student = column("student");
  const RosterHeader::Column id = column("id student-id");
  const bool student_may_be_id = student && !id && header.ids.empty();
  if (student_may_be_id && is_a_role(*student, below, header.name || header.last_name || header.team || header.role)) {
    return {};
  }
  const bool student_is_id =
      student_may_be_id && (!column(k_platform_login_headings) || most_cells(below, student, looks_like_login));
  const bool id_is_login = most_cells(below, id, looks_like_login);
  if (student_is_id) {
    add_ids("student");
  } else if (student && !header.name && !header.last_name) {
    header.name = student;
  }
  if (id_is_login) {
    add_ids("id student-id");
  }
  header.ids_are_addresses = add_ids(k_platform_login_headings);
  if (!id_is_login) {
    add_ids("id student-id");
  }
  header.ids_are_addresses = add_ids(k_address_headings) || header.ids_are_addresses;
  add_ids(k_further_id_headings);
  return header;
}

std::size_t known_headings(const RosterHeader& header) {
  const auto columns = {header.name, header.first_name, header.last_name, header.team, header.role, header.staff};
  return header.ids.size() + std::ranges::count_if(columns, [](const auto& column) { return column.has_value(); });
}

}  // namespace

RosterTable roster_table(std::string_view text) {
  RosterTable best;
  for (const char separator : {',', ';', '\t'}) {
    const std::vector<CsvRow> rows = split_csv(text, separator);
    for (std::size_t index = 0; index < rows.size() && index <= k_title_rows; ++index) {
      const std::span<const CsvRow> below = std::span(rows).subspan(index + 1);
      const RosterHeader header = roster_header(rows[index], below);
      // A header that lacks ids counts too, so that no row below it is taken for one.
      const std::size_t known = known_headings(header);
      if (known > known_headings(best.header) && (known > 1 || !header.ids.empty())) {
        best = {header, {below.begin(), below.end()}};
      }
    }
  }
  return best;
}

std::string cell_of(const CsvRow& row, const RosterHeader::Column& column) {
  return column && *column < row.cells.size() ? row.cells[*column] : std::string();
}

std::optional<Role> role_named(std::string_view word) {
  const std::string slug = slug_of(word);
  for (const auto& [role, names] : {std::pair(Role::student, k_student_roles), std::pair(Role::staff, k_staff_roles),
                                    std::pair(Role::other, k_other_roles)}) {
    if (std::ranges::count(split_at(names, ' '), slug) > 0) {
      return role;
    }
  }
  return slug.empty() ? std::optional(Role::other) : std::nullopt;
}

}  // namespace twinprint
