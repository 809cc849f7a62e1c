#include "core/check/reporter.hpp"

#include <algorithm>
#include <map>
#include <ranges>

#include "core/check/decisions.hpp"
#include "core/check/selection.hpp"
#include "core/check/stale_dismissal.hpp"
#include "core/model/queries.hpp"
#include "core/util/printable.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

/// The same finding with `name` as its side a.
Finding seen_from(std::string_view name, Finding finding) {
  return finding.a.name == name ? finding : with_sides_swapped(std::move(finding));
}

void add_warnings(const WarningsByPair& warnings, const Selection& selection, Finding& finding) {
  for (const auto& [told, other] : {std::pair(&finding.a, &finding.b), std::pair(&finding.b, &finding.a)}) {
    if (const auto found = warnings.find({told->name, other->name}); found != warnings.end()) {
      told->warnings = found->second;
      for (Warning& warning : told->warnings) {
        warning.after_deadline = selection.late_pushes.contains(warning.push);
      }
    }
  }
}

}  // namespace

Reporter::Reporter(const Store& store, const Rules& rules, const ReportScope& scope)
    : m_title(rules.assignment),
      m_time_zone(scope.time_zone),
      m_settings(rules.settings),
      m_pushes(store.pushes()),
      m_decisions(store.decisions()),
      m_selection(select_versions(store, rules, scope)),
      m_allowed_code(store.allowed_code().current()),
      m_cohort(rules.settings, m_selection.library) {
  for (const Document& code : m_selection.allowed_code) {
    m_cohort.allow(code);
  }
  m_cohort.add(m_selection.versions);
  store.library()->save_derived();
}

std::optional<Finding> Reporter::reopening(Decision decision) const {
  if (decision.review.state != Review::State::dismissed) {
    return std::nullopt;
  }
  bool is_renewed = false;
  for (const Version& version : std::views::reverse(m_selection.versions)) {
    const auto& [name, standing, people] = version.author;
    if (version.snapshot->origin.push <= decision.last_push || standing != Standing::student ||
        (name != decision.a && name != decision.b)) {
      continue;
    }
    for (Finding& finding : m_cohort.check(version)) {
      if (finding.b.name == (name == decision.a ? decision.b : decision.a)) {
        if (!is_renewed && review_of(finding, decision).state == Review::State::reopened) {
          renew_stale_dismissal(decision, m_selection.versions, m_settings, m_selection.library);
          is_renewed = true;
        }
        finding.review = review_of(finding, decision);
        if (finding.review.state == Review::State::reopened) {
          return m_cohort.with_class_evidence(std::move(finding));
        }
      }
    }
  }
  return std::nullopt;
}

Report Reporter::report(const ReportOptions& options) const {
  using Names = std::pair<std::string, std::string>;
  ReportOptions with_decisions = options;
  std::map<Names, Review> reviews;
  std::map<Names, Finding> reopened;
  for (const Decision& decision : m_decisions.current()) {
    const Names names(decision.a, decision.b);
    reviews[names] = decision.review;
    if (std::optional<Finding> finding = reopening(decision)) {
      reopened[names] = std::move(*finding);
    } else if (is_cleared(decision.review)) {
      with_decisions.cleared.insert(names);
    }
  }

  const WarningsByPair warnings = m_pushes.warnings();
  for (const auto& [names, told] : warnings) {
    with_decisions.also_listed.emplace(std::minmax(names.first, names.second));
  }

  Report report = m_cohort.report(with_decisions);
  report.title = m_title;
  report.allowed_code = m_allowed_code;
  report.made = report_time();
  report.time_zone = m_time_zone;
  report.archives = m_selection.archives;
  std::ranges::copy(m_selection.notes, std::back_inserter(report.notes));
  std::ranges::copy(m_selection.skipped, std::back_inserter(report.skipped));
  for (Finding& finding : report.findings) {
    const Names names = std::minmax(finding.a.name, finding.b.name);
    if (reopened.contains(names)) {
      finding = seen_from(finding.a.name, std::move(reopened[names]));
    } else if (reviews.contains(names)) {
      finding.review = reviews[names];
    }
    add_warnings(warnings, m_selection, finding);
  }
  if (!reopened.empty()) {
    std::ranges::stable_sort(report.findings, std::greater(), &Finding::score);
  }
  return report;
}

std::optional<Finding> Reporter::compare(std::string_view a, std::string_view b) const {
  std::optional<Finding> finding = m_cohort.compare(a, b);
  if (!finding) {
    return finding;
  }
  if (const std::vector<Decision> decisions = m_decisions.on(a, b); !decisions.empty()) {
    if (std::optional<Finding> reopened = reopening(decisions.back())) {
      finding = seen_from(finding->a.name, std::move(*reopened));
    } else {
      give_review(*finding, decisions.back().review);
    }
  }
  add_warnings(m_pushes.warnings(), m_selection, *finding);
  return finding;
}

std::shared_ptr<const Library> Reporter::library() const { return m_selection.library; }

bool Reporter::is_current() const {
  const auto unchanged = [](const auto& read) { return read.first.pushes().mark() == read.second; };
  const auto exists = [](const std::filesystem::path& file) { return std::filesystem::exists(file); };
  return std::ranges::all_of(m_selection.marks, unchanged) && std::ranges::none_of(m_selection.absent_stores, exists);
}

Error no_such_pair(std::string_view a, std::string_view b) {
  return Error(
      "{} and {} are no pair: one has handed in nothing, or they are one team. `twinprint review list` shows the "
      "names.",
      printable(a), printable(b));
}

}  // namespace twinprint
