#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/rank/settings.hpp"
#include "core/report/student_view.hpp"
#include "core/source/limits.hpp"

namespace twinprint {

/// How one assignment is checked.
struct Rules {
  std::string assignment;
  Settings settings;
  Policy policy = Policy::warn;
  Disclose disclose = Disclose::lines;
  /// Under Policy::reject, the score from which a flagged push is refused. Below it the student is warned.
  double reject_threshold = 0.8;

  std::string language;  ///< Empty: chosen for each file.
  std::vector<std::string> include;
  std::vector<std::string> exclude;
  Limits limits;

  /// Whether a name is a staff member's. Their pushes are not taken in, and any stored earlier are not compared.
  std::function<bool(std::string_view name)> is_staff = [](std::string_view) { return false; };
};

}  // namespace twinprint
