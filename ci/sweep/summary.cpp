#include "ci/sweep/summary.hpp"

#include <algorithm>
#include <span>
#include <string_view>

#include <fmt/format.h>

#include "core/report/escape.hpp"
#include "core/report/wording.hpp"

namespace twinprint {
namespace {

/// The reports have the rest.
constexpr std::size_t k_most_listed = 20;

std::string summary_headline(const SweepSummary& summary) {
  if (!summary.failure.empty()) {
    return "not finished: " + summary.failure;
  }
  std::string text = fmt::format("{}, {} with new work; {} flagged, {} new",
                                 counted(summary.repositories, "repository", "repositories"), summary.changed.size(),
                                 counted(summary.flagged, "pair"), summary.newly_flagged.size());
  if (summary.no_longer_flagged > 0) {
    text += fmt::format(", {} no longer", summary.no_longer_flagged);
  }
  return text;
}

}  // namespace

std::string summary_text(const SweepSummary& summary) {
  std::string text = log_text(summary.assignment + ": " + summary_headline(summary)) + "\n";
  const auto line = [&](std::string_view label, std::string_view value) {
    if (!value.empty()) {
      text += fmt::format("  {:<15}{}\n", label, log_text(value));
    }
  };
  const std::size_t shown = std::min(summary.newly_flagged.size(), k_most_listed);
  for (const FlaggedPair& pair : std::span(summary.newly_flagged).first(shown)) {
    line("newly similar", fmt::format("{} and {} ({})", pair.a, pair.b, score_text(pair.score)));
  }
  if (shown < summary.newly_flagged.size()) {
    line("newly similar", fmt::format("{} more, in the report", summary.newly_flagged.size() - shown));
  }
  line("new work", first_few(summary.changed, k_most_listed));
  line("empty", fmt::to_string(fmt::join(summary.empty, ", ")));
  line("no repository", fmt::to_string(fmt::join(summary.absent, ", ")));
  for (const std::string& problem : summary.problems) {
    line("problem", problem);
  }
  if (summary.statuses_sent + summary.statuses_waiting > 0) {
    line("statuses", fmt::format("{} sent, {} waiting", summary.statuses_sent, summary.statuses_waiting));
  }
  if (summary.failure.empty()) {
    for (const std::filesystem::path& report : summary.reports) {
      line(summary.compared ? "report" : "same report", report.string());
    }
  }
  return text;
}

}  // namespace twinprint
