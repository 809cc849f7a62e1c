#pragma once

#include <span>
#include <vector>

#include "core/check/rules.hpp"
#include "core/store/facts.hpp"

namespace twinprint {

/// The code of a push that its student may be told about. Telling takes more than a flag does: a higher score, enough
/// rare code, and another side that had the code on the server first. Refusing takes a higher score again.
class CodeToTell {
 public:
  /// `finding` is explained, and has the student as `a`. One that falls short adds nothing.
  void add(const Finding& finding, const Rules& rules);
  void add(const CodeToTell& other);

  StudentView view(const Rules& rules) const;
  std::span<const Ground> grounds() const { return m_grounds; }

 private:
  std::vector<Region> m_regions;
  std::vector<Ground> m_grounds;
};

}  // namespace twinprint
