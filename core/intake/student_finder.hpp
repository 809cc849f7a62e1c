#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/intake/entries.hpp"

namespace twinprint {

/// Finds the students whose earlier work an archived entry is.
class StudentFinder {
 public:
  /// `student` is the name that owners_of() gives for it.
  void add(const Entry& entry, const std::string& student);

  /// Two plain entries must have the same name. Where a layout tells more, ids decide, and else people's names.
  std::vector<std::string> owners_of(const Entry& entry) const;

 private:
  struct Known {
    std::string student;
    Submitter submitter;
    bool is_plain = false;
  };

  std::vector<const Known*> matches_of(const Submitter& submitter) const;

  std::map<std::string, std::vector<std::string>> m_by_plain_name;
  std::multimap<std::string, Known> m_by_id;
  std::multimap<std::string, Known> m_by_name;
};

}  // namespace twinprint
