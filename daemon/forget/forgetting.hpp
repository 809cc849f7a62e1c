#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "config/course.hpp"
#include "core/store/store.hpp"
#include "daemon/push/spool.hpp"

namespace twinprint {

/// The removal of a student, of an assignment, or of one student from one assignment: from the stores, and from the
/// mirrors, reports and spool beside them. Safe beside a running daemon. Members throw Error.
class Forgetting {
 public:
  /// Changes nothing yet. With no student it is everybody; with no assignment, every one of the course.
  Forgetting(const Course& course, const std::optional<std::string>& student, const Assignment* assignment);

  bool finds_nothing() const;
  /// What would go, and what would stay.
  std::string plan() const;
  /// Also worth calling when nothing is found: it completes an earlier removal that was cut short.
  void carry_out() const;
  /// What will bring the work back; may be empty.
  std::string outlook() const;

 private:
  struct Part {
    std::string assignment;
    Store store;
    std::optional<std::string> name;  ///< None: everybody.
    Erased erased;
  };

  void add_part(const Course& course, const Assignment& assignment, const std::optional<std::string>& name);
  void add_repositories(const Course& course, const Part& part);
  void add_notices(const Course& course, const Spool& spool, const std::optional<std::string>& student,
                   const Assignment* assignment);
  void add_reports(const Course& course, const Assignment& assignment);

  std::vector<Part> m_parts;
  std::set<std::filesystem::path> m_copies;  ///< Mirrors and reports.
  std::vector<std::pair<Spool, std::string>> m_notices;
  std::vector<std::string> m_unreadable;  ///< The paths of notices that do not say whose they are.
  std::set<std::string> m_repositories;   ///< Those that may still exist.
};

}  // namespace twinprint
