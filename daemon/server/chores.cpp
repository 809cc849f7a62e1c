#include "daemon/server/chores.hpp"

#include <algorithm>
#include <exception>
#include <iterator>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include <spdlog/spdlog.h>

#include "ci/sweep/mirror.hpp"
#include "ci/sweep/sweep.hpp"
#include "config/open.hpp"
#include "core/util/printable.hpp"
#include "core/util/text.hpp"
#include "daemon/http/message.hpp"
#include "daemon/push/recording.hpp"

namespace twinprint {
namespace {

constexpr MetricName k_sweeps_metric{"twinprint_sweeps_total", "Nightly sweeps of an assignment, by result."};

constexpr std::chrono::seconds k_upkeep_period(60);
constexpr std::chrono::seconds k_clock_period(10);
/// How long later hooks may take before a push that has not landed counts as refused. A landing still overrides that.
constexpr std::chrono::minutes k_time_to_land(2);

/// Returns the problems that it met.
std::vector<std::string> look_after(Services& services, const Course& course, const Assignment& assignment) try {
  const std::shared_ptr<Checker> checker = services.live.checker(assignment.name);
  if (!checker) {
    return {};
  }
  checker->refresh();
  std::vector<std::string> problems = take_in_references(*checker);
  if (settle_pending(course, assignment, *checker, now() - k_time_to_land)) {
    services.announce_landing(assignment.name, {});
  }
  checker->refresh();
  return problems;
} catch (const std::exception& error) {
  return {error.what()};
}

class Upkeep {
 public:
  explicit Upkeep(Services& services) : m_services(services) {}

  void operator()(const std::stop_token& stop) {
    const std::shared_ptr<const Course> course = m_services.live.course();
    for (const Assignment& assignment : course->assignments) {
      m_services.jobs.yield_to_pushes();
      if (stop.stop_requested()) {
        return;
      }
      std::vector<std::string> problems = fetch_new_starters(*course, assignment, stop);
      std::ranges::move(look_after(m_services, *course, assignment), std::back_inserter(problems));
      if (std::exchange(m_logged[assignment.name], problems) != problems) {
        for (const std::string& problem : problems) {
          spdlog::error("{}: {}", assignment.name, printable(problem));
        }
      }
    }
  }

 private:
  Services& m_services;
  std::map<std::string, std::vector<std::string>> m_logged;
};

}  // namespace

bool sweep_if_due(Services& services, Timestamp last_check, Timestamp time, const std::stop_token& stop) {
  const std::shared_ptr<const Course> course = services.live.course();
  const std::optional<Timestamp> due = next_sweep_time(*course, last_check);
  if (!due || *due > time) {
    return false;
  }
  const SweepOptions options{
      .send_statuses = false,
      .checker = [&](const Assignment& assignment) { return services.live.checker(assignment.name); },
      .between_steps = [&] { services.jobs.yield_to_pushes(); },
      .stop = stop};
  for (const SweepSummary& summary : sweep(*course, options)) {
    services.metrics.count(k_sweeps_metric,
                           {{"assignment", summary.assignment}, {"result", summary.failure.empty() ? "ok" : "failed"}});
    const std::string text = summary_text(summary);
    for (std::string_view lines = text; !lines.empty();) {
      spdlog::info("sweep: {}", take_until(lines, '\n'));
    }
    services.announce_landing(summary.assignment, {});
  }
  return true;
}

void add_chores(Services& services) {
  services.jobs.every(k_upkeep_chore, k_upkeep_period, Upkeep(services));
  services.jobs.every("sweep", k_clock_period, [&services, last_check = now()](const std::stop_token& stop) mutable {
    const Timestamp time = now();
    if (sweep_if_due(services, std::exchange(last_check, time), time, stop)) {
      services.jobs.wake(k_upkeep_chore);  // So that no push has to index what the sweep added.
    }
  });
}

}  // namespace twinprint
