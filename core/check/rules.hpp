#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/rank/settings.hpp"
#include "core/rank/snapshot.hpp"
#include "core/report/student_view.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

/// How one assignment is checked.
struct Rules {
  std::string assignment;
  Settings settings;
  Policy policy = Policy::warn;
  Disclose disclose = Disclose::lines;
  /// Under Policy::reject, the score from which a flagged push is refused. Below it the student is warned.
  double reject_threshold = k_default_reject_threshold;

  ReadOptions read;

  /// Whether a name is a staff member's. Their pushes are not taken in, and any stored earlier are not compared.
  std::function<bool(std::string_view name)> is_staff = [](std::string_view) { return false; };
  /// Who belongs to a student's or team's name today, so that a corrected roster holds for earlier pushes too.
  std::function<std::vector<std::string>(const Author& stored)> people_of = &Author::people;

  /// Whether any match would ever show. If not, a green mark would claim what nobody has said.
  bool may_tell_students() const { return verdict_on_match(policy, disclose, true) != Verdict::clear; }
  bool leaves_out(const Author& author) const { return author.standing == Standing::student && is_staff(author.name); }
};

}  // namespace twinprint
