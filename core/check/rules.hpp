#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/intake/entries.hpp"
#include "core/model/settings.hpp"
#include "core/model/snapshot.hpp"
#include "core/model/student_view.hpp"
#include "core/source/read_options.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

/// Starter code or an archive that the course file names.
struct Reference {
  std::string location;        ///< A path or a URL.
  std::filesystem::path path;  ///< Where it is read: for a URL its mirror, so that nothing waits for a network.
  std::string absent_text;     ///< The cause and the remedy when there is nothing at the path.
  /// Under whom an entry's versions are stored. Starter code is one entry, without a name.
  std::function<Author(const Entry& entry)> author_of;
  std::string name;  ///< Of an archive: what the names of its submissions are, or begin with before a slash.
};

/// How one assignment is checked.
struct Rules {
  std::string assignment;
  Settings settings;
  Policy policy = Policy::warn;
  Disclose disclose = Disclose::lines;
  /// The score from which a student is told of a flagged pair; none: somewhat above the flag threshold.
  std::optional<double> warn_threshold;
  /// Under Policy::reject, the score from which a push is refused in place of a warning.
  double reject_threshold = k_default_reject_threshold;

  ReadOptions read;
  std::vector<Reference> starters;
  std::vector<Reference> archives;

  /// Whether a name is a staff member's. Their pushes are not taken in, and any stored earlier are not compared.
  std::function<bool(std::string_view name)> is_staff = [](std::string_view) { return false; };
  /// Who belongs to a student's or team's name today, so that a corrected roster holds for earlier pushes too.
  std::function<std::vector<std::string>(const Author& stored)> people_of = &Author::people;

  /// Whether a stored version of starter code or an archive is of one that the course file still names.
  PushTest is_listed = [](const PushRecord&) { return true; };

  /// Whether the repositories hold other work too. Then a push that leaves this part as it was is not taken in.
  bool is_part_of_repositories = false;

  /// Whether any match would ever show. If not, a green mark would claim what nobody has said.
  bool may_tell_students() const { return verdict_on_match(policy, disclose, true) != Verdict::clear; }
  bool leaves_out(const Author& author) const { return author.standing == Standing::student && is_staff(author.name); }
};

}  // namespace twinprint
