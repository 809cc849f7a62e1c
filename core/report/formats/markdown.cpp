#include <ostream>
#include <ranges>

#include <fmt/format.h>

#include "core/model/queries.hpp"
#include "core/report/escape.hpp"
#include "core/report/formats/formats.hpp"
#include "core/report/wording.hpp"

namespace twinprint {
namespace {

/// Writes a list under a heading, cut to k_markdown_rows. `head` opens a table.
void write_markdown_section(std::ostream& out, std::string_view heading, std::string_view head,
                            const std::vector<std::string>& rows) {
  if (rows.empty()) {
    return;
  }
  out << "\n### " << heading << "\n\n" << head;
  for (const std::string& row : rows | std::views::take(k_markdown_rows)) {
    out << row << '\n';
  }
  if (rows.size() > k_markdown_rows) {
    out << "\nAnd " << rows.size() - k_markdown_rows << " more, which the JSON report lists.\n";
  }
}

std::vector<std::string> markdown_pairs(const Report& report) {
  std::vector<std::string> rows;
  rows.reserve(report.findings.size());
  for (const Finding& finding : report.findings) {
    std::string place;
    if (!finding.matches.empty()) {
      const Match& match = finding.matches[strongest_first(finding).front()];
      place = markdown_code(place_text(match.a)) + " and " + markdown_code(place_text(match.b));
    }
    rows.push_back(fmt::format("| {} | {} | {} | {} | {} | {} | {} | {} |", score_text(finding.score),
                               finding.flagged ? "yes" : "no", markdown_code(finding.a.name),
                               markdown_code(finding.b.name), share_text(finding, finding.a),
                               share_text(finding, finding.b), place, markdown_text(remarks_text(finding))));
  }
  return rows;
}

std::vector<std::string> markdown_clusters(const Report& report) {
  std::vector<std::string> rows;
  for (const Cluster& cluster : report.clusters) {
    if (cluster.members.size() > 2) {
      rows.push_back(fmt::format("- {}: {}", cluster_text(cluster),
                                 fmt::join(cluster.members | std::views::transform(markdown_code), ", ")));
    }
  }
  return rows;
}

std::vector<std::string> markdown_groups(const Report& report) {
  const auto place = [](const Fragment& fragment) { return markdown_code(place_text(fragment)); };
  std::vector<std::string> rows;
  for (const CloneGroup& group : report.groups | std::views::filter(lies_within_one)) {
    rows.push_back(
        fmt::format("- {}: {}", group_text(group), fmt::join(group.fragments | std::views::transform(place), ", ")));
  }
  return rows;
}

std::vector<std::string> markdown_skipped(const Report& report) {
  std::vector<std::string> rows;
  if (!report.skipped.empty()) {
    rows.push_back("- In all: " + skipped_text(report.skipped));
  }
  for (const auto& [submission, item] : report.skipped) {
    if (needs_attention(item)) {
      rows.push_back(
          fmt::format("- {}: {}", markdown_code(submission_path(submission, item.path)), markdown_text(item.message)));
    }
  }
  return rows;
}

}  // namespace

void write_markdown(std::ostream& out, const Report& report, const WriteOptions& options) {
  out << "## Similar code" << (report.title.empty() ? "" : " in " + markdown_code(report.title)) << "\n\n"
      << outcome_text(report) << ' ' << k_evidence_reminder << '\n';
  if (const std::string basis = basis_text(report); !basis.empty()) {
    out << '\n' << markdown_text(basis) << '\n';
  }
  for (const std::string& note : report.notes) {
    out << "\n> Note: " << markdown_text(note) << '\n';
  }
  write_markdown_section(out, "Pairs",
                         "| Score | Flagged | A | B | Of A | Of B | Strongest match | Remarks |\n"
                         "|--:|---|---|---|--:|--:|---|---|\n",
                         markdown_pairs(report));
  write_markdown_section(out, "Clusters", "", markdown_clusters(report));
  if (options.within) {
    write_markdown_section(out, "Clones within a submission", "", markdown_groups(report));
  }
  write_markdown_section(out, "Not compared", "", markdown_skipped(report));
}

}  // namespace twinprint
