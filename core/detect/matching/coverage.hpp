#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/comparison.hpp"
#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

/// How much of a side's own code is matched, in a detector's own unit.
struct Tally {
  double matched = 0;
  double own = 0;

  double share() const { return own > 0 ? matched / own : 0; }
};

/// How many codes are not blocked.
std::uint32_t count_open(Codes codes);

/// Which codes are matched. A code counts once, however many matches it is in. It borrows the codes.
class Coverage {
 public:
  explicit Coverage(Codes codes) : m_codes(codes), m_weights(codes.size()) {}

  /// A code counts with the highest weight that it is given.
  void cover(Stretch stretch, double weight = 1);
  /// How many of the stretch's own codes are in no match yet.
  std::uint32_t uncovered(Stretch stretch) const;
  Tally tally() const;

 private:
  Codes m_codes;
  std::vector<double> m_weights;
};

/// A comparison whose score is the matched part of both sides' own code together.
Comparison scored(Tally a, Tally b);

}  // namespace twinprint
