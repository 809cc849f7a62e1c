#include "core/check/code_to_tell.hpp"

#include <algorithm>
#include <cmath>

#include "core/detect/detector.hpp"
#include "core/model/queries.hpp"

namespace twinprint {
namespace {

/// By default a student is told from this part of the way between the flag threshold and 1.
constexpr double k_warning_margin = 0.14;

double warn_threshold_of(const Rules& rules) {
  if (rules.warn_threshold) {
    return *rules.warn_threshold;
  }
  double lowest_flag = 1;
  for (const DetectorChoice& choice : rules.settings.detectors) {
    lowest_flag = std::min(lowest_flag, make_detector(choice)->flag_threshold().value_or(1));
  }
  // A course that lowers the flag threshold wants a longer list for staff, not more warnings.
  const double usual = std::lerp(std::max(lowest_flag, rules.settings.threshold.value_or(0)), 1.0, k_warning_margin);
  return rules.policy == Policy::reject ? std::min(usual, rules.reject_threshold) : usual;
}

}  // namespace

void CodeToTell::add(const Finding& finding, const Rules& rules) {
  if (!finding.flagged || !finding.enough_rare_code || finding.score < warn_threshold_of(rules)) {
    return;
  }
  const std::vector<Match> matches = matches_held_first_by_b(finding);
  for (const Match& match : matches) {
    m_regions.push_back(match.a);
  }
  if (!matches.empty()) {
    m_grounds.push_back({finding.b.name, finding.score});
  }
}

void CodeToTell::add(const CodeToTell& other) {
  m_regions.insert(m_regions.end(), other.m_regions.begin(), other.m_regions.end());
  m_grounds.insert(m_grounds.end(), other.m_grounds.begin(), other.m_grounds.end());
}

StudentView CodeToTell::view(const Rules& rules) const {
  const auto is_past_reject_threshold = [&](const Ground& ground) { return ground.score >= rules.reject_threshold; };
  return StudentView::of(m_regions, rules.policy, rules.disclose,
                         std::ranges::any_of(m_grounds, is_past_reject_threshold));
}

}  // namespace twinprint
