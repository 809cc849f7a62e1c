#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "config/course.hpp"
#include "core/intake/entries.hpp"
#include "core/model/snapshot.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

/// Whose a repository is. It points into the Course that it came from.
struct Ownership {
  const Assignment* assignment = nullptr;
  Author author;       ///< Its standing is `starter` for a repository that the assignment names as starter code.
  bool staff = false;  ///< A staff member's repository, which matches nobody: do not take it in.
  std::string name;    ///< What stands for the student or team in the repository's name.

  /// Whether its pushes are checked.
  bool is_student() const { return !staff && author.standing == Standing::student; }
};

/// The student or team whom a name in a repository's stands for, spelt as the roster has it.
Author student_author(const Roster& roster, const Assignment& assignment, std::string_view name);

/// Under whom the versions of the starter code at a path or URL are stored.
Author starter_author(std::string_view starter);

/// "past/2025/hw1": short, yet enough to tell one term from another.
std::string reference_label(const Course& course, const std::string& location);

/// Names who wrote an archived submission where that can be told, so that nobody matches their own earlier term.
Author archive_author(const Course& course, const Assignment& assignment, const std::string& location,
                      const Entry& entry);

/// For Rules::is_listed. A starter or archive is still the same one after the course's folder has moved.
PushTest listed_references(const Course& course, const Assignment& assignment);

Ownership student_ownership(const Course& course, const Assignment& assignment, const std::string& name);
Ownership starter_ownership(const Assignment& assignment, std::string_view starter);

/// The ownership of the same repository in each assignment that has it, in the course file's order. Only a student's or
/// staff member's can be in several.
std::vector<Ownership> in_each_assignment(const Course& course, const Ownership& owner);
/// The same in one assignment; none if that does not have the repository.
std::optional<Ownership> in_assignment(const Course& course, const std::optional<Ownership>& owner,
                                       const Assignment& assignment);

/// Chooses among assignments whose patterns all fit a repository, as "hw1-{student}" and "hw1-extra-{student}" both
/// fit "hw1-extra-ann". The one that gives somebody on the roster wins, and else the one that spells out more.
/// Of those that share their repositories, it is the first.
class BestOwner {
 public:
  /// The course must outlive it.
  explicit BestOwner(const Course& course) : m_course(course) {}

  /// `name` is what the assignment's pattern makes of the repository; none if it does not fit.
  void offer(const Assignment& assignment, const std::optional<std::string>& name);

  const std::optional<Ownership>& owner() const { return m_owner; }

 private:
  const Course& m_course;
  std::optional<Ownership> m_owner;
  std::pair<bool, std::ptrdiff_t> m_merit;
};

}  // namespace twinprint
