#include <algorithm>
#include <ostream>
#include <ranges>

#include <fmt/format.h>

#include "core/model/queries.hpp"
#include "core/report/escape.hpp"
#include "core/report/formats/formats.hpp"
#include "core/report/formats/side_by_side.hpp"
#include "core/report/terminal.hpp"
#include "core/report/wording.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_table_matches = 3;
constexpr std::size_t k_table_members = 20;
constexpr std::size_t k_table_skipped = 20;

class TableWriter {
 public:
  TableWriter(std::ostream& out, const Report& report, const Terminal& terminal)
      : m_out(out), m_report(report), m_terminal(terminal) {}

  void outcome() {
    const std::string title = m_report.title.empty() ? "" : log_text(m_report.title) + ": ";
    m_out << emphasised(title + outcome_text(m_report), Emphasis::strong, m_terminal) << '\n';
    for (const std::string& note : m_report.notes) {
      m_out << emphasised("Note: ", Emphasis::warning, m_terminal) << log_text(note) << '\n';
    }
  }

  void pairs() {
    if (m_report.findings.empty()) {
      return;
    }
    const std::size_t a_width = name_width(&Finding::a);
    const std::size_t b_width = name_width(&Finding::b);
    const auto row = [&](std::string_view score, std::string_view flag, std::string_view a, std::string_view b,
                         std::string_view a_share, std::string_view b_share) {
      return fmt::format("{:5}  {:4}  {}  {}  {:>4}  {:>4}", score, flag, padded(a, a_width), padded(b, b_width),
                         a_share, b_share);
    };
    heading(row("Score", "Flag", "A", "B", "Of A", "Of B"));
    for (const Finding& finding : m_report.findings) {
      const std::string remarks = log_text(remarks_text(finding));
      m_out << row(score_text(finding.score), finding.flagged ? "yes" : "no", log_text(finding.a.name),
                   log_text(finding.b.name), share_text(finding, finding.a), share_text(finding, finding.b))
            << (remarks.empty() ? "" : "  " + remarks) << '\n';
      matches(finding);
    }
    const auto listed = static_cast<std::uint64_t>(std::ranges::count(m_report.findings, true, &Finding::flagged));
    if (listed < m_report.flagged_pairs) {
      m_out << "Not listed: " << counted(m_report.flagged_pairs - listed, "flagged pair") << ".\n";
    }
  }

  /// A cluster of two is a pair, and has been shown.
  void clusters() {
    if (m_report.clusters.empty() || m_report.clusters.front().members.size() <= 2) {
      return;
    }
    heading("Clusters");
    for (const Cluster& cluster : m_report.clusters) {
      if (cluster.members.size() > 2) {
        m_out << "  " << cluster_text(cluster) << ": " << log_text(first_few(cluster.members, k_table_members)) << '\n';
      }
    }
  }

  void groups() {
    heading("Clones within a submission");
    std::size_t number = 0;
    for (const CloneGroup& group : m_report.groups | std::views::filter(lies_within_one)) {
      m_out << fmt::format("  {}. {}\n", ++number, group_text(group));
      for (const Fragment& fragment : group.fragments) {
        m_out << "       " << log_text(place_text(fragment)) << '\n';
      }
    }
    if (number == 0) {
      m_out << "  None found.\n";
    }
  }

  void skipped() {
    if (m_report.skipped.empty()) {
      return;
    }
    heading("Not compared");
    std::size_t shown = 0;
    for (const auto& [submission, item] : m_report.skipped) {
      if (needs_attention(item) && shown++ < k_table_skipped) {
        m_out << "  " << log_text(submission_path(submission, item.path) + ": " + item.message) << '\n';
      }
    }
    m_out << "  In all: " << skipped_text(m_report.skipped) << ". --format json and html list each.\n";
  }

  void basis() {
    if (const std::string text = basis_text(m_report); !text.empty()) {
      m_out << '\n' << emphasised(log_text(text), Emphasis::faint, m_terminal) << '\n';
    }
  }

  void advice() {
    if (m_report.findings.empty()) {
      return;
    }
    const std::string text =
        fmt::format("{}\nSee the code with --format html or --format listing.", k_evidence_reminder);
    m_out << '\n' << emphasised(text, Emphasis::faint, m_terminal) << '\n';
  }

 private:
  void heading(std::string_view text) { m_out << '\n' << emphasised(text, Emphasis::strong, m_terminal) << '\n'; }

  /// One very long name does not push all rows apart.
  std::size_t name_width(FindingSide Finding::* side) const {
    std::size_t width = 1;
    for (const Finding& finding : m_report.findings) {
      width = std::max(width, columns_of(log_text((finding.*side).name)));
    }
    return std::min(width, m_terminal.width / 3);
  }

  void matches(const Finding& finding) {
    const auto detail = [&](const std::string& text) {
      m_out << "               " << emphasised(log_text(text), Emphasis::faint, m_terminal) << '\n';
    };
    const std::vector<std::size_t> order = strongest_first(finding);
    for (const std::size_t index : order | std::views::take(k_table_matches)) {
      const Match& match = finding.matches[index];
      detail(fmt::format("{} ~ {}  ({})", place_text(match.a), place_text(match.b), match_text(match)));
    }
    if (finding.matches.size() > k_table_matches) {
      detail(fmt::format("and {} more", finding.matches.size() - k_table_matches));
    }
  }

  std::ostream& m_out;
  const Report& m_report;
  Terminal m_terminal;
};

}  // namespace

void write_table(std::ostream& out, const Report& report, const WriteOptions& options) {
  TableWriter table(out, report, options.terminal);
  table.outcome();
  table.pairs();
  table.clusters();
  if (options.within) {
    table.groups();
  }
  table.skipped();
  table.basis();
  table.advice();
}

void write_listing(std::ostream& out, const Report& report, const WriteOptions& options) {
  TableWriter table(out, report, options.terminal);
  table.outcome();
  for (const Finding& finding : report.findings) {
    out << '\n';
    write_side_by_side(out, finding, *report.library, options.terminal, report.time_zone);
  }
  if (options.within) {
    table.groups();
  }
  table.skipped();
  table.basis();
}

}  // namespace twinprint
