#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/model/borrowing_notes.hpp"
#include "core/model/unread_files.hpp"
#include "core/report/wording.hpp"
#include "core/report/writer.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

using CaseMembers = std::set<std::string, std::less<>>;

/// Up to this many names, every pair of them is compared. A larger case has the pairs that the report lists.
constexpr std::size_t k_fully_compared_names = 8;
/// A shorter name turns up in any sentence by chance.
constexpr std::size_t k_shortest_mentioned_name = 3;

/// People leave off the ".zip" of a hand-in, or the "archive:" before it.
Error unknown_submission(const Report& report, std::string_view name) {
  std::vector<std::string> near;
  for (const SubmissionSummary& submission : report.submissions) {
    if (lower_case(submission.name).find(lower_case(name)) != std::string::npos) {
      near.push_back('"' + printable(submission.name) + '"');
    }
  }
  return Error("there is no submission \"{}\"; give names as the report shows them{}", printable(name),
               near.empty() ? "" : ", such as " + first_few(near));
}

CaseMembers case_members(const Report& report, const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    if (std::ranges::count(report.submissions, name, &SubmissionSummary::name) == 0) {
      throw unknown_submission(report, name);
    }
  }
  CaseMembers members(names.begin(), names.end());
  if (members.size() != 1) {
    return members;
  }
  for (const Cluster& cluster : report.clusters) {
    if (std::ranges::count(cluster.members, names.front()) > 0) {
      return {cluster.members.begin(), cluster.members.end()};
    }
  }
  throw Error("\"{}\" is in no flagged pair; name a second submission to compare it with", printable(names.front()));
}

std::vector<Finding> case_findings(const Report& report, const CaseMembers& members, bool every_pair,
                                   const PairLookup& compare) {
  const std::size_t explainable = findings_to_explain(Format::html);
  std::vector<Finding> findings;
  std::set<std::pair<std::string, std::string>> listed;
  for (const Finding& finding : report.findings) {
    if (members.contains(finding.a.name) && members.contains(finding.b.name)) {
      listed.emplace(std::minmax(finding.a.name, finding.b.name));
      const bool explain = !finding.explained && compare && findings.size() < explainable;
      findings.push_back(explain ? compare(finding.a.name, finding.b.name).value_or(finding) : finding);
      findings.back().review = finding.review;
    }
  }
  if (!every_pair || !compare) {
    return findings;
  }
  for (auto a = members.begin(); a != members.end(); ++a) {
    for (auto b = std::next(a); b != members.end(); ++b) {
      if (auto finding = listed.contains({*a, *b}) ? std::nullopt : compare(*a, *b)) {
        findings.push_back(*std::move(finding));
      }
    }
  }
  std::ranges::stable_sort(findings, std::greater{}, &Finding::score);
  return findings;
}

void narrow_borrowed_code(const Report& report, const CaseMembers& members, Report& narrowed) {
  const auto is_outsiders = [&](const HeldFile& file) { return !members.contains(file.submission); };
  for (WidespreadFile file : report.widespread_files) {
    std::erase_if(file.holders, is_outsiders);
    if (!file.holders.empty()) {
      narrowed.widespread_files.push_back(std::move(file));
    }
  }
  for (BorrowedMatch match : report.borrowed_matches) {
    if (std::erase_if(match.left_out, is_outsiders) > 0 && !is_outsiders(match.own)) {
      narrowed.notes.push_back(
          fmt::format("Another submission has much the same code as {}, in a file that was left out as borrowed. It is "
                      "not among those who are said to have a match.",
                      submission_path(match.own.submission, match.own.path)));
    }
    if (!match.left_out.empty() && !is_outsiders(match.own)) {
      narrowed.borrowed_matches.push_back(std::move(match));
    }
  }
  // Its name and its note can tell whose file it was.
  for (const AllowedCode& code : report.allowed_code) {
    narrowed.allowed_code.push_back({.number = code.number,
                                     .name = fmt::format("number {}", code.number),
                                     .allowed = {.reviewer = code.allowed.reviewer, .time = code.allowed.time}});
  }
}

bool mentions_outsider(std::string_view note, const Report& report, const CaseMembers& members) {
  return std::ranges::any_of(report.submissions, [&](const SubmissionSummary& submission) {
    return !members.contains(submission.name) && submission.name.size() >= k_shortest_mentioned_name &&
           note.find(submission.name) != std::string_view::npos;
  });
}

/// Of those outside the case, only counts and scores remain.
void withhold_outsiders(Finding& finding, const CaseMembers& members) {
  const auto is_outsider = [&](const auto& other) { return !members.contains(other.name); };
  for (FindingSide* side : {&finding.a, &finding.b}) {
    for (std::optional<Neighbour>* neighbour : {&side->nearest_unflagged, &side->typical}) {
      if (*neighbour && is_outsider(**neighbour)) {
        (*neighbour)->name.clear();
      }
    }
  }
  for (Match& match : finding.matches) {
    std::erase_if(match.holders, is_outsider);
  }
  for (RareText& text : finding.rare_texts) {
    std::erase_if(text.holders, is_outsider);
  }
}

/// An archive of one submission, or starter code, may be named after somebody.
std::vector<ReferenceSummary> without_outsiders(std::vector<ReferenceSummary> references, const Report& report,
                                                const CaseMembers& members) {
  for (ReferenceSummary& reference : references) {
    const std::string as_submission = report_name({.name = reference.name, .standing = Standing::archive});
    const bool is_outsider = !members.contains(as_submission) &&
                             std::ranges::count(report.submissions, as_submission, &SubmissionSummary::name) > 0;
    if (is_outsider || mentions_outsider(reference.name, report, members)) {
      reference.name.clear();
    }
  }
  return references;
}

}  // namespace

Report narrow_to_case(const Report& report, const std::vector<std::string>& names, const PairLookup& compare) {
  const CaseMembers members = case_members(report, names);
  const auto is_member = [&](const std::string& name) { return members.contains(name); };
  const bool every_pair = names.size() > 1 && members.size() <= k_fully_compared_names;
  Report narrowed{.title = report.title,
                  .settings = report.settings,
                  .threshold = report.threshold,
                  .findings = case_findings(report, members, every_pair, compare),
                  .compared_pairs = report.compared_pairs,
                  .score_histogram = report.score_histogram,
                  .library = report.library,
                  .made = report.made,
                  .time_zone = report.time_zone,
                  .starters = without_outsiders(report.starters, report, members),
                  .archives = without_outsiders(report.archives, report, members)};
  if (narrowed.findings.empty()) {
    throw Error("there is no pair among {}: they share an author, are archives, or are not in the report",
                printable(fmt::format("{}", fmt::join(members, ", "))));
  }
  for (Finding& finding : narrowed.findings) {
    narrowed.flagged_pairs += finding.flagged ? 1 : 0;
    withhold_outsiders(finding, members);
  }
  std::ranges::copy_if(report.submissions, std::back_inserter(narrowed.submissions), is_member,
                       &SubmissionSummary::name);
  std::ranges::copy_if(report.skipped, std::back_inserter(narrowed.skipped), is_member, &SkippedItem::submission);
  std::ranges::copy_if(report.clusters, std::back_inserter(narrowed.clusters),
                       [&](const Cluster& cluster) { return std::ranges::all_of(cluster.members, is_member); });
  narrow_borrowed_code(report, members, narrowed);
  const std::vector<std::string> of_whole_class = borrowing_notes(report);
  std::ranges::copy_if(report.notes, std::back_inserter(narrowed.notes), [&](const std::string& note) {
    return !mentions_outsider(note, report, members) && std::ranges::count(of_whole_class, note) == 0;
  });
  note_unread_endings(narrowed);
  return narrowed;
}

}  // namespace twinprint
