#include <algorithm>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <utility>

#include <unicode/normalizer2.h>
#include <unicode/unistr.h>

#include "config/roster/roster.hpp"
#include "config/roster/roster_table.hpp"
#include "config/text.hpp"
#include "core/source/decode/decode.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

using Words = std::initializer_list<std::string_view>;

/// Whether a cell says yes; none if it says neither that nor no.
std::optional<bool> cell_answer(std::string_view cell, Words yes, Words no) {
  const std::string word = slug_of(cell);
  if (std::ranges::find(yes, word) != yes.end()) {
    return true;
  }
  return word.empty() || std::ranges::find(no, word) != no.end() ? std::optional(false) : std::nullopt;
}

/// A platform lists all of a person's roles. Whoever is a student too is compared.
/// None if one of them is no known role.
std::optional<bool> has_staff_role(std::string cell) {
  std::ranges::replace_if(cell, [](char letter) { return letter == '\n' || letter == ';'; }, ',');
  const std::vector<std::string_view> roles = split_at(cell, ',');
  bool is_staff = false;
  bool is_student = false;
  for (const std::string_view word : roles) {
    const std::optional<Role> role = role_named(word);
    if (!role) {
      return std::nullopt;
    }
    is_staff = is_staff || role == Role::staff;
    is_student = is_student || role == Role::student;
  }
  return is_staff && !is_student;
}

/// What people and platforms write for somebody who works alone.
bool names_no_team(std::string_view cell) {
  const Words placeholders = {"",
                              "n-a",
                              "na",
                              "none",
                              "null",
                              "nil",
                              "nan",
                              "no",
                              "false",
                              "tbd",
                              "tba",
                              "unknown",
                              "unassigned",
                              "ungrouped",
                              "not-assigned",
                              "no-team",
                              "no-teams",
                              "no-group",
                              "no-groups",
                              "not-in-a-group",
                              "default-group",
                              "individual",
                              "solo",
                              "alone",
                              "\u2013",
                              "\u2014",
                              "0",
                              "not-in-any-team",
                              "not-in-any-group",
                              "not-in-a-team"};
  return std::ranges::find(placeholders, slug_of(cell)) != placeholders.end();
}

/// An accent may be typed as a letter of its own, and a letter in full width.
std::string in_one_spelling(const std::string& text) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* const normalizer = icu::Normalizer2::getNFKCInstance(status);
  std::string spelt;
  return normalizer == nullptr ? text
                               : normalizer->normalize(icu::UnicodeString::fromUTF8(text), status).toUTF8String(spelt);
}

struct RosterRow {
  Person person;
  std::vector<std::string> other_ids;
  bool has_known_role = true;
};

/// Throws Error, without the place.
RosterRow roster_row(const RosterHeader& header, const CsvRow& row) {
  if (row.open_quote) {
    throw Error("a quote is never closed. Close it, or save the file from the spreadsheet again.");
  }
  if (row.cells.size() > header.width) {
    throw Error(
        "the row has {} cells and the header {}. Give each column a heading, and put quotes around a name "
        "with a comma.",
        row.cells.size(), header.width);
  }
  const auto cell = [&](const RosterHeader::Column& column) { return cell_of(row, column); };
  const std::optional<bool> by_role = has_staff_role(cell(header.role));
  if (!by_role && !header.is_lenient(header.role)) {
    throw Error("\"{}\" is no known role. Write student or staff.", cell(header.role));
  }
  const auto by_mark = cell_answer(cell(header.staff), {"yes", "y", "true", "1", "x"}, {"no", "n", "false", "0"});
  if (!by_mark) {
    throw Error("\"{}\" does not say whether this is staff. Write yes or no.", cell(header.staff));
  }
  std::vector<std::string> ids;
  std::ranges::transform(header.ids, std::back_inserter(ids), cell);
  const bool lacks_account = header.ids_are_accounts && slug_of(ids.front()).empty();
  std::erase_if(ids,
                [&](const std::string& id) { return lacks_account || slug_of(id).empty() || slug_of(id) == "n-a"; });
  const std::string parts = cell(header.first_name) + " " + cell(header.last_name);
  return {.person = {.id = ids.empty() ? "" : ids.front(),
                     .name = header.name ? cell(header.name) : std::string(trim_spaces(parts)),
                     .team = names_no_team(cell(header.team)) ? "" : in_one_spelling(cell(header.team)),
                     .staff = by_role.value_or(false) || *by_mark},
          .other_ids = ids,
          .has_known_role = by_role.has_value()};
}

/// Whether two rows of one id differ in a column that is not lenient.
bool contradict(const RosterHeader& header, const Person& one, const Person& other) {
  const bool name_is_lenient = header.is_lenient(header.name ? header.name : header.last_name);
  return one.id != other.id || (one.name != other.name && !name_is_lenient) ||
         (one.team != other.team && !header.is_lenient(header.team)) ||
         (one.staff != other.staff && !header.is_lenient(header.role));
}

/// Canvas's gradebook has rows about the assignments below its header.
bool is_about_nobody(const RosterHeader& header, const Person& person) {
  return slug_of(person.name) == "points-possible" || (header.ids.size() > 1 && header.name && person == Person());
}

/// Repositories are named by the login in an address, unless two people have the same.
void shorten_addresses(std::vector<RosterRow>& rows) {
  const auto login_of = [](const std::string& id) { return id.substr(0, id.find('@')); };
  std::map<std::string, std::set<std::string>> holders;
  for (const RosterRow& row : rows) {
    holders[lower_case(login_of(row.person.id))].insert(lower_case(row.person.id));
  }
  for (RosterRow& row : rows) {
    if (const std::string login = login_of(row.person.id); !login.empty() && holders[lower_case(login)].size() == 1) {
      row.person.id = login;
    }
  }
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
  if (table.header.ids.empty()) {
    throw Error(
        "{}: no column is headed \"id\", \"username\" or \"email\". Save the roster as CSV, with that heading over the "
        "names that repositories use.",
        file.string());
  }
  std::vector<RosterRow> rows;
  for (const CsvRow& row : table.rows) {
    try {
      rows.push_back(roster_row(table.header, row));
    } catch (const Error& error) {
      throw Error("{}:{}: {}", file.string(), row.line, error.what());
    }
  }
  if (table.header.ids_are_addresses) {
    shorten_addresses(rows);
  }
  Roster roster;
  if (table.header.team) {
    roster.note_team_column();
  }
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const auto& [person, other_ids, has_known_role] = rows[index];
    const std::string place = fmt::format("{}:{}", file.string(), table.rows[index].line);
    if (!has_known_role) {
      warnings.push_back(fmt::format("{}: \"{}\" is no known role, so it makes nobody staff.", place,
                                     cell_of(table.rows[index], table.header.role)));
    }
    if (person.id.empty()) {
      if (!is_about_nobody(table.header, person)) {
        warnings.push_back(place + ": the row has no id, so it is left out.");
      }
    } else if (!roster.add(person, other_ids) && *roster.find(person.id) != person) {
      if (contradict(table.header, *roster.find(person.id), person)) {
        throw Error("{}: \"{}\" is listed before, with other details. Keep one of the rows.", place, person.id);
      }
      warnings.push_back(
          fmt::format("{}: \"{}\" is listed before, with other details. The first row counts.", place, person.id));
    }
  }
  return roster;
}

}  // namespace twinprint
