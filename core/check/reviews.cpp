#include "core/check/reviews.hpp"

#include <algorithm>

namespace twinprint {
namespace {

/// About 50 tokens, a short function. An edit next to matched code shifts a few hashes, and is not new code.
constexpr std::ptrdiff_t k_least_new_hashes = 16;

bool has_new_code(const Finding& finding, const Decision& dismissal) {
  // What is matched also shifts as the class grows, and that is no doing of these two.
  if (std::max(finding.a.origin.push, finding.b.origin.push) <= dismissal.last_push) {
    return false;
  }
  const auto is_new = [&](std::uint64_t hash) { return !std::ranges::binary_search(dismissal.matched_code, hash); };
  return std::ranges::count_if(finding.matched_code, is_new) >= k_least_new_hashes;
}

}  // namespace

bool is_cleared(const Review& review) {
  return review.state == Review::State::dismissed || review.state == Review::State::allowed;
}

Review review_of(const Finding& finding, const Decision& decision) {
  Review review = decision.review;
  if (review.state == Review::State::dismissed && finding.flagged && has_new_code(finding, decision)) {
    review.state = Review::State::reopened;
  }
  return review;
}

void apply_decisions(const DecisionLog& decisions, Finding& finding) {
  const std::vector<Decision> made = decisions.on(finding.a.name, finding.b.name);
  if (!made.empty()) {
    finding.review = review_of(finding, made.back());
    finding.flagged = finding.flagged && !is_cleared(finding.review);
  }
}

}  // namespace twinprint
