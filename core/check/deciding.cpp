#include "core/check/deciding.hpp"

#include <algorithm>
#include <iterator>

#include "core/check/live_class.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

/// What the pair's last decision covers, if that is a dismissal.
std::vector<std::uint64_t> dismissed_code(const Decision& decision, const Store& store) {
  std::vector<Decision> earlier = store.decisions().on(decision.a, decision.b);
  return earlier.empty() ? std::vector<std::uint64_t>{} : std::move(earlier.back().matched_code);
}

/// The pair as pushes are checked, and as a report shows it if that may differ.
std::vector<Finding> findings_of_pair(const Decision& decision, const Checker& checker, LiveClass& live,
                                      const SurveyOptions& options) {
  std::vector<Finding> findings;
  if (std::optional<Finding> finding = live.compare(decision.a, decision.b)) {
    findings.push_back(std::move(*finding));
  }
  if (options.deadline || !options.others.empty() || !dismissed_code(decision, checker.store()).empty()) {
    if (std::optional<Finding> finding = checker.survey(options)->compare(decision.a, decision.b)) {
      findings.push_back(std::move(*finding));
    }
  }
  if (findings.empty()) {
    throw no_such_pair(decision.a, decision.b);
  }
  return findings;
}

/// Adds the findings against `other` that a student was told of. They may be of other versions than the pair's best.
void add_findings_told(std::string_view student, std::string_view other, const PushLog& pushes, LiveClass& live,
                       std::vector<Finding>& findings) {
  const auto warns = [](const Answer& answer) { return answer.view.verdict() != Verdict::clear; };
  for (const PushRecord& push : pushes.of(student)) {
    if (std::ranges::any_of(pushes.answers(push.origin.push), warns)) {
      std::ranges::copy_if(live.check(push.origin.push), std::back_inserter(findings),
                           [&](const Finding& finding) { return finding.b.name == other; });
    }
  }
}

std::vector<std::uint64_t> code_to_dismiss(const Decision& decision, std::vector<Finding> findings, const Store& store,
                                           LiveClass& live) {
  add_findings_told(decision.a, decision.b, store.pushes(), live, findings);
  add_findings_told(decision.b, decision.a, store.pushes(), live, findings);
  std::vector<std::uint64_t> code = dismissed_code(decision, store);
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

Decision prepare_decision(Decision decision, const Checker& checker, LiveClass& live, const SurveyOptions& options) {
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
        findings_of_pair(decision, checker, live, options);
      }
      decision.review.state = Review::State::open;
      break;
    case Review::State::confirmed:
      findings_of_pair(decision, checker, live, options);
      break;
    case Review::State::dismissed:
      decision.matched_code =
          code_to_dismiss(decision, findings_of_pair(decision, checker, live, options), store, live);
      break;
  }
  return decision;
}

}  // namespace twinprint
