#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/rank/cohort.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

/// A Cohort that is fed text. Each hand-in reaches the server a minute after the one before.
class Classroom {
 public:
  explicit Classroom(Settings settings = {}) : m_cohort(std::move(settings), m_library) {}

  Version hand_in(const Author& author, const Files& files, Fate fate = Fate::landed);
  Version hand_in(const std::string& student, const std::string& c_source);
  /// Students h0, h1 and so on, each with two functions of their own.
  void add_honest(int count);

  const Cohort& cohort() const { return m_cohort; }
  /// The flagged pairs, as "a b", ascending.
  std::vector<std::string> flagged() const;
  double score(const std::string& a, const std::string& b) const { return m_cohort.compare(a, b).value().score; }

 private:
  std::shared_ptr<Library> m_library = make_memory_library();
  Cohort m_cohort;
  std::int64_t m_pushes = 0;
};

}  // namespace twinprint::test
