#include "core/check/reviews.hpp"

#include <algorithm>
#include <utility>

#include "core/report/queries.hpp"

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

Review review_of(const Finding& finding, const Decision& decision) {
  Review review = decision.review;
  if (review.state == Review::State::dismissed && finding.flagged && has_new_code(finding, decision)) {
    review.state = Review::State::reopened;
  }
  return review;
}

void give_review(Finding& finding, Review review) {
  finding.flagged = finding.flagged && !is_cleared(review);
  finding.review = std::move(review);
}

}  // namespace twinprint
