#include <algorithm>
#include <array>
#include <set>
#include <sstream>

#include <fmt/format.h>

#include "ci/outbox/outbox.hpp"
#include "ci/sweep/report_files.hpp"
#include "ci/sweep/steps.hpp"
#include "config/open.hpp"
#include "core/check/references.hpp"
#include "core/intake/stamp.hpp"
#include "core/util/hash.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

/// Changes whenever the findings could.
std::string inputs_stamp(const SweepJob& job) {
  const Store& store = job.checker.store();
  const Settings& settings = job.assignment.settings;
  std::string inputs = fmt::format(
      "{} {} {} {} {} {} {} {}", version(), store.pushes().mark().revision, store.decisions().last_number(),
      job.assignment.deadline.value_or(Timestamp()).time_since_epoch().count(), settings.threshold.value_or(-1),
      settings.common_share, settings.candidates, options_stamp(job.assignment.read));
  for (const DetectorChoice& detector : settings.detectors) {
    inputs += "\n" + detector.name;
    for (const auto& [name, value] : detector.parameters) {
      inputs += fmt::format(" {}={}", name, value);
    }
  }
  inputs += roster_text(job.course.roster) + references_stamp(job.checker);
  for (const OtherAssignment& other : report_scope(job.course, job.assignment).others) {
    const bool exists = std::filesystem::exists(other.store_file);
    inputs += fmt::format("\n{} {}", other.name,
                          exists ? Store(other.store_file, Store::Opening::existing).pushes().mark().revision : -1);
    inputs += fmt::format(" {}", fmt::join(job.course.assignment(other.name).starters, " "));
  }
  return std::to_string(hash_bytes(inputs));
}

/// Changes when a report does, or another is asked for.
std::string reports_stamp(const SweepSummary& summary) {
  std::string stamp;
  for (const std::filesystem::path& report : summary.reports) {
    stamp += "," + content_stamp(report);
  }
  return stamp;
}

Report write_reports(const SweepJob& job) {
  ReportOptions options{.explain = 0, .progress = [&](const char*, std::size_t, std::size_t) {
                          if (job.options.stop.stop_requested()) {
                            job.pause();
                          }
                        }};
  for (const Format format : job.options.formats) {
    options.explain = std::max(options.explain, findings_to_explain(format));
  }
  const auto reporter = job.checker.reporter(report_scope(job.course, job.assignment));
  job.pause();
  Report report = reporter->report(options);
  for (const Format format : job.options.formats) {
    job.pause();
    std::ostringstream text;
    write_report(text, report, format, {.compare = [&](auto a, auto b) { return reporter->compare(a, b); }});
    write_report_file(report_file(job.course, job.assignment, format), text.view());
  }
  return report;
}

/// Sets the summary's news, and returns the flagged pairs as they are to be remembered.
std::vector<StateEntry> tell_news(const Report& report, const std::vector<StateEntry>& known, SweepSummary& summary) {
  std::set<std::string> before;
  for (const StateEntry& entry : known) {
    before.insert(entry.key);
  }
  std::vector<StateEntry> flagged;
  for (const Finding& finding : report.findings) {
    if (!finding.flagged) {
      continue;
    }
    flagged.push_back(
        {.key = finding.a.name + "\n" + finding.b.name, .student = finding.a.name, .other_student = finding.b.name});
    if (before.erase(flagged.back().key) == 0) {
      summary.newly_flagged.push_back({finding.a.name, finding.b.name, finding.score});
    }
  }
  summary.flagged = flagged.size();
  summary.no_longer_flagged = before.size();
  return flagged;
}

}  // namespace

std::string roster_text(const Roster& roster) {
  std::string text;
  for (const auto& [id, person] : roster.people()) {
    text += fmt::format("\n{} {} {}", id, person.team, person.staff);
  }
  return text;
}

void publish_findings(const SweepJob& job) {
  SweepSummary& summary = job.summary;
  for (const Format format : job.options.formats) {
    summary.reports.push_back(report_file(job.course, job.assignment, format));
  }
  State sweep_state = job.checker.store().state("sweep");
  State flagged_state = job.checker.store().state("sweep-flagged");
  const std::string key = "published";
  const std::string inputs = inputs_stamp(job);
  const std::string published = sweep_state.get(key).value_or("");
  if (published == inputs + reports_stamp(summary)) {
    summary.flagged = flagged_state.all().size();
    queue_statuses(job.course, job.checker, StatusScope::missing, job.options.stop);
    return;
  }

  const std::vector<StateEntry> flagged = tell_news(write_reports(job), flagged_state.all(), summary);
  summary.compared = true;
  const bool same_inputs = published.starts_with(inputs + ",");
  queue_statuses(job.course, job.checker, same_inputs ? StatusScope::missing : StatusScope::all, job.options.stop);
  job.pause();
  // Remembered last, so that a sweep which is killed before this tells the same news again.
  flagged_state.replace(flagged);
  sweep_state.put(std::array{StateEntry{.key = key, .value = inputs + reports_stamp(summary)}});
}

}  // namespace twinprint
