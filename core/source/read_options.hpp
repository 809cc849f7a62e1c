#pragma once

#include <string>
#include <vector>

#include "core/source/limits.hpp"

namespace twinprint {

/// Which files of a submission are read, and how. core/source/pattern.hpp gives the syntax of patterns.
struct ReadOptions {
  Limits limits;
  std::vector<std::string> include;  ///< Brings back what is left out by default. It never narrows.
  std::vector<std::string> exclude;  ///< Leaves out more. It wins over the other two lists.
  std::vector<std::string> only;     ///< If there are any, files that match none are left out.
  std::string language;              ///< Forces a language; empty: chosen for each file.

  bool operator==(const ReadOptions&) const = default;
};

}  // namespace twinprint
