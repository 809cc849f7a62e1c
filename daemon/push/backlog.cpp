#include "daemon/push/backlog.hpp"

#include <exception>
#include <utility>

#include <spdlog/spdlog.h>

#include "core/util/printable.hpp"
#include "daemon/push/current_course.hpp"
#include "daemon/push/recording.hpp"
#include "daemon/runtime/try_each.hpp"

namespace twinprint {
namespace {

constexpr MetricName k_spool_metric{"twinprint_spool_waiting", "Notices from hooks that are not taken in yet."};
constexpr MetricName k_late_metric{"twinprint_late_pushes_total", "Pushes taken in after their hook had given up."};

constexpr std::chrono::seconds k_retry_period(2);
/// How long one assignment's backlog keeps the others waiting.
constexpr std::chrono::seconds k_turn_length(1);
/// A notice at which the daemon has died so often is the likely cause, and would keep it from ever running.
/// Kills from outside count too, and on a busy machine several in a row can fall on one harmless notice.
constexpr std::uintmax_t k_most_attempts = 25;

}  // namespace

Backlog::Backlog(Services& services)
    : m_services(services), m_spool(services.live.course()->hook.spool), m_arrivals(m_spool.folder()) {
  m_spool.remove_old_drafts();
}

bool Backlog::catch_up(const std::string& assignment, Timestamp deadline) {
  const std::vector<std::string> names = sort_spool()[assignment];
  return names.empty() || replay(assignment, names, deadline, {});
}

void Backlog::follow(const std::stop_token& stop) {
  std::map<std::string, std::string> faults;  // The last one of each assignment, so that it is logged once.
  while (!stop.stop_requested()) {
    bool unfinished = false;
    for (const auto& [assignment, names] : sort_spool()) {
      try {
        unfinished = !replay(assignment, names, now() + k_turn_length, stop) || unfinished;
        faults.erase(assignment);
      } catch (const std::exception& error) {
        if (std::exchange(faults[assignment], error.what()) != error.what()) {
          spdlog::error("{}: pushes wait in the spool: {}", assignment, printable(error.what()));
        }
      }
    }
    m_services.metrics.set(k_spool_metric, {}, static_cast<double>(m_spool.names().size()));
    if (!unfinished) {
      m_arrivals.wait(k_retry_period, stop);
    }
  }
}

void Backlog::record(const Notice& notice, std::span<const Ownership> owners) {
  if (const std::exception_ptr fault = try_each(owners, [&](const Ownership& owner) { record_in(notice, owner); })) {
    std::rethrow_exception(fault);
  }
}

void Backlog::record_in(const Notice& notice, const Ownership& owner) {
  const std::string& assignment = owner.assignment->name;
  const std::shared_ptr<Checker> checker = m_services.live.checker(assignment);
  if (!checker) {
    return;  // A reload has just removed it.
  }
  record_notice(notice, owner, *checker);
  if (notice.event == Notice::Event::pre_receive) {
    m_services.metrics.count(k_late_metric, {{"assignment", assignment}});
    spdlog::info("{}: took in the push of {} from {}", assignment, printable(owner.author.name),
                 format_time(notice.time));
  } else if (notice.event == Notice::Event::post_receive) {
    m_services.announce_landing(assignment, {});
  }
}

std::map<std::string, std::vector<std::string>> Backlog::sort_spool() {
  const Lock lock(m_mutex);
  const std::map<std::string, std::string> earlier = std::exchange(m_sorted, {});
  std::map<std::string, std::vector<std::string>> names;
  for (const std::string& name : m_spool.names()) {
    const auto known = earlier.find(name);
    if (const auto assignment = known == earlier.end() ? assignment_of(name) : known->second) {
      m_sorted.emplace(name, *assignment);
      names[*assignment].push_back(name);
    }
  }
  return names;
}

std::optional<std::string> Backlog::assignment_of(const std::string& name) {
  const std::optional<Notice> notice = load(name);
  if (!notice) {
    return std::nullopt;
  }
  const std::shared_ptr<const Course> course = course_for(*notice, m_services.live);
  if (const std::vector<Ownership> owners = student_behind(*course, *notice); !owners.empty()) {
    return owners.front().assignment->name;
  }
  m_spool.remove(name);
  return std::nullopt;
}

std::optional<Notice> Backlog::load(const std::string& name) try {
  return m_spool.load(name);
} catch (const Error& error) {
  m_spool.set_aside(name, error.what());
  return std::nullopt;
}

bool Backlog::replay(const std::string& assignment, const std::vector<std::string>& names, Timestamp deadline,
                     const std::stop_token& stop) {
  m_services.live.checker(assignment);  // Opening the store is no part of an attempt.
  Lock maps(m_mutex);
  std::timed_mutex& turns = m_turns[assignment];
  maps.unlock();

  const std::unique_lock turn(turns, deadline);
  for (const std::string& name : names) {
    if (!turn || now() >= deadline || stop.stop_requested()) {
      return false;
    }
    replay_one(name);
  }
  return true;
}

void Backlog::replay_one(const std::string& name) {
  const std::optional<Notice> notice = load(name);
  if (!notice || !is_ripe(*notice)) {
    return;
  }
  if (m_spool.begin_attempt(name) > k_most_attempts) {
    m_spool.set_aside(name, fmt::format("the daemon has died {} times while taking it in.", k_most_attempts));
    return;
  }
  try {
    const std::shared_ptr<const Course> course = m_services.live.course();
    record(*notice, student_behind(*course, *notice));
    m_spool.remove(name);
  } catch (const BadNotice& error) {
    m_spool.set_aside(name, error.what());
  } catch (...) {
    m_spool.end_attempt(name);
    throw;
  }
}

}  // namespace twinprint
