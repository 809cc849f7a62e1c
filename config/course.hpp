#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/forge_settings.hpp"
#include "config/roster/roster.hpp"
#include "config/services.hpp"
#include "core/model/settings.hpp"
#include "core/model/student_view.hpp"
#include "core/source/read_options.hpp"
#include "core/util/clock.hpp"

namespace twinprint {

/// Where an assignment's repositories are.
struct RepositorySource {
  enum class Kind : std::uint8_t { local, urls, forge };

  Kind kind = Kind::local;
  /// Holds `{student}` or `{team}`; `{course}` and `{assignment}` are filled in already. For `local` it is an
  /// absolute path, else it stands for the end of a URL, or a name under the forge's owner, without ".git".
  std::string pattern;
  std::vector<std::string> urls;

  bool finds_the_same_as(const RepositorySource& other) const;
};

/// One assignment, with the course-wide values filled in.
struct Assignment {
  std::string name;  ///< Safe as a file name and in a URL.
  RepositorySource repos;
  std::vector<std::string> starters;      ///< Absolute paths or URLs.
  std::vector<std::string> archives;      ///< The same.
  std::vector<std::string> compare_with;  ///< Other assignments of this course, whose work counts as an archive.
  std::optional<Timestamp> deadline;
  bool teams = false;  ///< Whether the members of a roster's team are never paired. Implied by `{team}`.

  Policy policy = Policy::warn;
  Disclose disclose = Disclose::lines;
  std::optional<double> warn_threshold;
  double reject_threshold = k_default_reject_threshold;
  Settings settings;
  ReadOptions read;
  /// Whether it has a `folder`, or another assignment has the same repositories.
  bool is_part_of_repositories = false;
};

/// The course file, checked and with its defaults filled in. Every path is absolute. A plain value: to reload, load
/// another.
struct Course {
  std::string name;
  std::filesystem::path file;
  std::filesystem::path store;  ///< A folder.
  std::filesystem::path socket;
  std::string time_zone;  ///< Such as "Europe/Berlin"; empty: the machine's.
  Roster roster;          ///< Also holds those under `staff`.
  std::vector<Assignment> assignments;
  HookConfig hook;
  ServerConfig server;
  std::optional<ForgeSettings> forge;
  SweepConfig sweep;
  std::vector<std::string> warnings;  ///< What was odd about the files, yet no reason to refuse them.

  /// Null when there is none of that name.
  const Assignment* find_assignment(std::string_view assignment_name) const;
  /// Throws Error, naming the assignments that there are.
  const Assignment& assignment(std::string_view assignment_name) const;
};

/// Reads a course file and its roster. Throws Error, naming the file, line and key of the mistake.
/// It reads no secret and touches no repository.
Course load_course(const std::filesystem::path& file);

}  // namespace twinprint
