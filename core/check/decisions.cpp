#include "core/check/decisions.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/model/queries.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/sorted.hpp"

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

/// What the pair's last decision covers, if that is a dismissal.
std::vector<std::uint64_t> dismissed_code(const Decision& decision, const Store& store) {
  std::vector<Decision> earlier = store.decisions().on(decision.a, decision.b);
  return earlier.empty() ? std::vector<std::uint64_t>{} : std::move(earlier.back().matched_code);
}

/// The pair as pushes are checked, and as a report shows it if that may differ.
std::vector<Finding> findings_of_pair(const Decision& decision, Checker& checker, const ReportScope& scope) {
  std::vector<Finding> findings;
  if (std::optional<Finding> finding = checker.compare(decision.a, decision.b)) {
    findings.push_back(std::move(*finding));
  }
  if (scope.deadline || !scope.others.empty() || !dismissed_code(decision, checker.store()).empty()) {
    if (std::optional<Finding> finding = checker.reporter(scope)->compare(decision.a, decision.b)) {
      findings.push_back(std::move(*finding));
    }
  }
  if (findings.empty()) {
    throw no_such_pair(decision.a, decision.b);
  }
  return findings;
}

/// Adds the findings against `other` that a student was told of. They may be of other versions than the pair's best.
void add_findings_told(std::string_view student, std::string_view other, Checker& checker,
                       std::vector<Finding>& findings) {
  const PushLog pushes = checker.store().pushes();
  const auto warns = [](const Answer& answer) { return answer.view.verdict() != Verdict::clear; };
  for (const PushRecord& push : pushes.of(student)) {
    if (std::ranges::any_of(pushes.answers(push.origin.push), warns)) {
      std::ranges::copy_if(checker.findings_of(push.origin.push), std::back_inserter(findings),
                           [&](const Finding& finding) { return finding.b.name == other; });
    }
  }
}

std::vector<std::uint64_t> code_to_dismiss(const Decision& decision, std::vector<Finding> findings, Checker& checker) {
  add_findings_told(decision.a, decision.b, checker, findings);
  add_findings_told(decision.b, decision.a, checker, findings);
  std::vector<std::uint64_t> code = dismissed_code(decision, checker.store());
  for (const Finding& finding : findings) {
    std::ranges::copy(finding.matched_code, std::back_inserter(code));
  }
  sort_unique(code);
  return code;
}

/// With no decision to take back, all that `open` can do is to keep a note.
void require_first_note(const Decision& decision) {
  if (decision.review.note.empty()) {
    throw Error("nothing was decided about {} and {}, so the pair is open already.", printable(decision.a),
                printable(decision.b));
  }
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

Decision prepare_decision(Decision decision, Checker& checker, const ReportScope& scope) {
  if (decision.a == decision.b || decision.a.empty() || decision.b.empty()) {
    throw Error("a decision is about two different submissions. Give both names.");
  }
  const Store& store = checker.store();
  decision.review.time = now();
  decision.last_push = store.pushes().mark().last_push;
  switch (decision.review.state) {
    case Review::State::allowed:
      break;
    case Review::State::open:
    case Review::State::reopened:
      if (store.decisions().on(decision.a, decision.b).empty()) {
        require_first_note(decision);
        findings_of_pair(decision, checker, scope);
      }
      decision.review.state = Review::State::open;
      break;
    case Review::State::confirmed:
      findings_of_pair(decision, checker, scope);
      break;
    case Review::State::dismissed:
      decision.matched_code = code_to_dismiss(decision, findings_of_pair(decision, checker, scope), checker);
      break;
  }
  return decision;
}

}  // namespace twinprint
