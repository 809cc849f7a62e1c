#include "core/rank/precedence.hpp"

namespace twinprint {

std::vector<Match> matches_held_first_by_b(const Finding& finding) {
  // Below a half, since two students may each have taken a part from the other.
  constexpr double minor_part = 1.0 / 3;
  std::vector<Match> later;
  double later_tokens = 0;
  double all_tokens = 0;
  for (const Match& match : finding.matches) {
    all_tokens += match.tokens;
    if (match.first == Precedence::b) {
      later_tokens += match.tokens;
      later.push_back(match);
    }
  }
  return later_tokens > minor_part * all_tokens ? later : std::vector<Match>{};
}

}  // namespace twinprint
