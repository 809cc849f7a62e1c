#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

/// What a folder of submissions or a platform says of somebody who handed in. Any part may be empty.
struct Submitter {
  std::string name;              ///< A person's or a team's. Two people may have the same.
  std::vector<std::string> ids;  ///< What nobody else has in any term: a login, an e-mail address, a student number.
  std::string number;            ///< The platform's, which in another download may be somebody else's.

  bool operator==(const Submitter&) const = default;
};

/// What a roster knows of a submitter.
struct Enrolment {
  std::vector<std::string> people;  ///< Their ids, and those of their team mates.
  std::vector<std::string> names;   ///< What `anonymise` must hide.
  bool staff = false;
};

/// None for somebody who is not on the roster.
using RosterLookup = std::function<std::optional<Enrolment>(const Submitter&)>;

/// A name's letters and digits, without case and accents: "leezoe" for "Lee, Zoë".
std::string name_key(std::string_view name);

/// The name_key() of the name with each of its words in front, as platforms put the family name first or last.
std::vector<std::string> name_keys(std::string_view name);

/// Whether a name such as "Group 3" is a team's, which is given to other people each term.
bool is_team_name(std::string_view name);

}  // namespace twinprint
