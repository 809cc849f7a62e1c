#include "core/check/survey.hpp"

#include <algorithm>
#include <map>
#include <ranges>

#include "core/check/reviews.hpp"
#include "core/check/selection.hpp"
#include "core/rank/sides.hpp"
#include "core/report/queries.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// The same finding with `name` as its side a.
Finding seen_from(std::string_view name, Finding finding) {
  return finding.a.name == name ? finding : with_sides_swapped(std::move(finding));
}

}  // namespace

struct Survey::Parts {
  Parts(const Store& store, const Rules& rules, const SurveyOptions& options)
      : title(rules.assignment),
        decisions(store.decisions()),
        selection(select_versions(store, rules, options)),
        cohort(rules.settings, selection.library) {
    cohort.add(selection.hand_ins);
    store.library()->save_derived();
  }

  /// The finding, if any, of the latest version with code that a dismissal does not cover. The pair's best versions
  /// may be the dismissed ones for ever, so they cannot tell.
  std::optional<Finding> reopening(const Decision& decision) const {
    if (decision.review.state != Review::State::dismissed) {
      return std::nullopt;
    }
    for (const HandIn& hand_in : std::views::reverse(selection.hand_ins)) {
      const auto& [name, standing, people] = hand_in.author;
      if (hand_in.snapshot->origin.push <= decision.last_push || standing != Standing::student ||
          (name != decision.a && name != decision.b)) {
        continue;
      }
      for (Finding& finding : cohort.check(hand_in)) {
        if (finding.b.name == (name == decision.a ? decision.b : decision.a)) {
          finding.review = review_of(finding, decision);
          if (finding.review.state == Review::State::reopened) {
            return std::move(finding);
          }
        }
      }
    }
    return std::nullopt;
  }

  std::string title;
  DecisionLog decisions;
  Selection selection;
  Cohort cohort;
};

Survey::Survey(const Store& store, const Rules& rules, const SurveyOptions& options)
    : m_parts(std::make_unique<Parts>(store, rules, options)) {}

Survey::~Survey() = default;

Report Survey::report(const ReportOptions& options) const {
  using Names = std::pair<std::string, std::string>;
  ReportOptions with_decisions = options;
  std::map<Names, Review> reviews;
  std::map<Names, Finding> reopened;
  for (const Decision& decision : m_parts->decisions.current()) {
    const Names names(decision.a, decision.b);
    reviews[names] = decision.review;
    if (std::optional<Finding> finding = m_parts->reopening(decision)) {
      reopened[names] = std::move(*finding);
    } else if (is_cleared(decision.review)) {
      with_decisions.cleared.insert(names);
    }
  }

  Report report = m_parts->cohort.report(with_decisions);
  report.title = m_parts->title;
  std::ranges::copy(m_parts->selection.notes, std::back_inserter(report.notes));
  std::ranges::copy(m_parts->selection.skipped, std::back_inserter(report.skipped));
  for (Finding& finding : report.findings) {
    const Names names = std::minmax(finding.a.name, finding.b.name);
    if (reopened.contains(names)) {
      finding = seen_from(finding.a.name, std::move(reopened[names]));
    } else if (reviews.contains(names)) {
      finding.review = reviews[names];
    }
  }
  if (!reopened.empty()) {
    std::ranges::stable_sort(report.findings, std::greater(), &Finding::score);
  }
  return report;
}

std::optional<Finding> Survey::compare(std::string_view a, std::string_view b) const {
  std::optional<Finding> finding = m_parts->cohort.compare(a, b);
  const std::vector<Decision> decisions = m_parts->decisions.on(a, b);
  if (!finding || decisions.empty()) {
    return finding;
  }
  if (std::optional<Finding> reopened = m_parts->reopening(decisions.back())) {
    return seen_from(finding->a.name, std::move(*reopened));
  }
  give_review(*finding, decisions.back().review);
  return finding;
}

std::shared_ptr<const Library> Survey::library() const { return m_parts->selection.library; }

bool Survey::is_current() const {
  const auto unchanged = [](const auto& read) { return read.first.pushes().mark() == read.second; };
  const auto exists = [](const std::filesystem::path& file) { return std::filesystem::exists(file); };
  return std::ranges::all_of(m_parts->selection.marks, unchanged) &&
         std::ranges::none_of(m_parts->selection.absent_stores, exists);
}

Error no_such_pair(std::string_view a, std::string_view b) {
  return Error(
      "{} and {} are no pair: one has handed in nothing, or they are one team. `twinprint review list` shows the "
      "names.",
      printable(a), printable(b));
}

}  // namespace twinprint
