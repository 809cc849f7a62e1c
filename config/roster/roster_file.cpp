#include <algorithm>
#include <initializer_list>
#include <optional>
#include <utility>

#include "config/roster/csv.hpp"
#include "config/roster/roster.hpp"
#include "config/text.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {
namespace {

using Words = std::initializer_list<std::string_view>;

/// How many rows of titles may stand above the header.
constexpr std::size_t k_title_rows = 20;

/// Which column holds what.
struct RosterHeader {
  using Column = std::optional<std::size_t>;

  Column id;
  Column name;
  Column first_name;
  Column last_name;
  Column team;
  Column role;
  Column staff;
  std::size_t width = 0;

  /// How much the row looks like a header; 0 without a column of ids.
  std::size_t merit() const {
    const auto columns = {id, name, first_name, last_name, team, role, staff};
    return id ? std::ranges::count_if(columns, [](const Column& column) { return column.has_value(); }) : 0;
  }
};

RosterHeader roster_header(const CsvRow& row) {
  // Of several headings that fit, the earliest in the list counts.
  const auto column = [&](Words headings) -> RosterHeader::Column {
    for (const std::string_view heading : headings) {
      if (const auto cell = std::ranges::find(row.cells, heading, slug_of); cell != row.cells.end()) {
        return static_cast<std::size_t>(cell - row.cells.begin());
      }
    }
    return std::nullopt;
  };
  return {.id = column(
              {"github-username", "gitlab-username", "username", "user-name", "login", "id", "student-id", "student"}),
          .name = column({"name", "full-name"}),
          .first_name = column({"first-name", "given-name"}),
          .last_name = column({"last-name", "family-name", "surname"}),
          .team = column({"team", "team-name", "group", "group-name"}),
          .role = column({"role"}),
          .staff = column({"staff"}),
          .width = row.cells.size()};
}

struct RosterTable {
  RosterHeader header;
  std::vector<CsvRow> rows;  ///< Those below the header.
};

/// Takes the separator and the row that give the most known headings.
RosterTable roster_table(std::string_view text) {
  RosterTable best;
  for (const char separator : {',', ';', '\t'}) {
    const std::vector<CsvRow> rows = split_csv(text, separator);
    for (std::size_t index = 0; index < rows.size() && index <= k_title_rows; ++index) {
      if (const RosterHeader header = roster_header(rows[index]); header.merit() > best.header.merit()) {
        best = {header, {rows.begin() + static_cast<std::ptrdiff_t>(index) + 1, rows.end()}};
      }
    }
  }
  return best;
}

/// Whether a cell says yes; none if it says neither that nor no.
std::optional<bool> cell_answer(std::string_view cell, Words yes, Words no) {
  const std::string word = slug_of(cell);
  if (std::ranges::find(yes, word) != yes.end()) {
    return true;
  }
  return word.empty() || std::ranges::find(no, word) != no.end() ? std::optional(false) : std::nullopt;
}

/// Throws Error, without the place.
Person roster_person(const RosterHeader& header, const CsvRow& row) {
  if (row.open_quote) {
    throw Error("a quote is never closed. Close it, or save the file from the spreadsheet again.");
  }
  if (row.cells.size() > header.width) {
    throw Error(
        "the row has {} cells and the header {}. Give each column a heading, and put quotes around a name "
        "with a comma.",
        row.cells.size(), header.width);
  }
  const auto cell = [&](const RosterHeader::Column& column) {
    return column && *column < row.cells.size() ? row.cells[*column] : std::string();
  };
  const auto by_role = cell_answer(cell(header.role),
                                   {"staff", "teacher", "instructor", "lecturer", "tutor", "ta", "teaching-assistant"},
                                   {"student", "learner"});
  if (!by_role) {
    throw Error("\"{}\" is no known role. Write student or staff.", cell(header.role));
  }
  const auto by_mark = cell_answer(cell(header.staff), {"yes", "y", "true", "1", "x"}, {"no", "n", "false", "0"});
  if (!by_mark) {
    throw Error("\"{}\" does not say whether this is staff. Write yes or no.", cell(header.staff));
  }
  const std::string parts = cell(header.first_name) + " " + cell(header.last_name);
  return {.id = cell(header.id),
          .name = header.name ? cell(header.name) : std::string(trim_spaces(parts)),
          .team = cell(header.team),
          .staff = *by_role || *by_mark};
}

/// A code page can only be guessed, and --anonymise does not hide a name that was misread.
std::string roster_text(const std::filesystem::path& file, std::vector<std::string>& warnings) {
  const std::string bytes = read_file(file);
  if (const std::string_view encoding = detect_encoding(bytes).name; !encoding.starts_with("UTF-")) {
    warnings.push_back(
        fmt::format("{}: the file is not Unicode, so names are read as {}, which is a guess. Save it as \"CSV UTF-8\".",
                    file.string(), encoding));
  }
  return decode(bytes).text;
}

}  // namespace

Roster load_roster(const std::filesystem::path& file, std::vector<std::string>& warnings) {
  const RosterTable table = roster_table(roster_text(file, warnings));
  if (!table.header.id) {
    throw Error(
        "{}: no column is headed \"id\" or \"username\". Save the roster as CSV, with that heading over the "
        "names that repositories use.",
        file.string());
  }
  Roster roster;
  for (const CsvRow& row : table.rows) {
    try {
      const Person person = roster_person(table.header, row);
      if (slug_of(person.id).empty()) {
        warnings.push_back(fmt::format("{}:{}: the row has no id, so it is left out.", file.string(), row.line));
      } else if (!roster.add(person) && *roster.find(person.id) != person) {
        throw Error("\"{}\" is listed before, with other details. Keep one of the rows.", person.id);
      }
    } catch (const Error& error) {
      throw Error("{}:{}: {}", file.string(), row.line, error.what());
    }
  }
  return roster;
}

}  // namespace twinprint
