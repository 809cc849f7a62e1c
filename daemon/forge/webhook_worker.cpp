#include "daemon/forge/webhook_worker.hpp"

#include <algorithm>
#include <future>
#include <utility>
#include <vector>

#include <spdlog/spdlog.h>

#include "ci/sweep/mirror.hpp"
#include "ci/waiting.hpp"
#include "config/open.hpp"
#include "config/repositories/repositories.hpp"
#include "core/check/ref_change.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "daemon/forge/routes.hpp"
#include "daemon/forge/webhook.hpp"

namespace twinprint {
namespace {

constexpr const char* k_webhook_chore = "webhooks";
constexpr std::chrono::seconds k_webhook_period(1);
/// By default these take about five hours. What is still missing then is left to the sweep.
constexpr std::int64_t k_webhook_attempts = 11;
constexpr MetricName k_webhooks_waiting{"twinprint_webhooks_waiting", "Announced pushes that are not checked yet."};

/// Throws Error if the course file has changed since the delivery was stored.
Ownership owner_of(const Course& course, const Assignment& assignment, const PushEvent& event) {
  const auto owner = in_assignment(course, identify_name(course, event.repository), assignment);
  if (!owner || !name_under_owner(*course.forge, event.repository)) {
    throw Error("it no longer belongs to {}. Check `repos` in the course file.", assignment.name);
  }
  return *owner;
}

/// Gives the mirror's path; none for starter code, which is read from a mirror of its own.
std::optional<std::filesystem::path> fetch_announced(const Course& course, const Assignment& assignment,
                                                     const PushEvent& event, Forge& forge,
                                                     const std::stop_token& stop) {
  if (const Ownership owner = owner_of(course, assignment, event); owner.author.standing == Standing::student) {
    const std::string url = clone_url(*course.forge, *name_under_owner(*course.forge, event.repository));
    // The first of the assignments that share the repository has fetched for all.
    std::filesystem::path known = mirror_path(course, url);
    if (in_each_assignment(course, owner).front().assignment != &assignment && !event.after.empty() &&
        Repository::exists_at(known) && Repository::open(known).contains(event.after)) {
      return known;
    }
    std::filesystem::path mirror = fetch_mirror(course, url, &forge, stop);
    // It counts even if it was pushed away meanwhile.
    if (!event.after.empty() && !Repository::open(mirror).contains(event.after)) {
      fetch_commit(course, url, event.after, &forge, stop);
    }
    return mirror;
  }
  if (const std::vector<std::string> failures = fetch_references(course, assignment, stop); !failures.empty()) {
    throw Error("{}", failures.front());
  }
  return std::nullopt;
}

/// Takes the very commit that was announced. The ref's tip may be a later one, which must not get this one's time.
/// None for a ref that leads to no commit.
std::optional<RefChange> announced_change(const Assignment& assignment, const PushEvent& event,
                                          const std::filesystem::path& mirror) {
  const auto repository = std::make_shared<const Repository>(Repository::open(mirror));
  std::optional<RefChange> change = RefChange{.ref = event.ref};
  if (!event.after.empty()) {
    if (!repository->contains(event.after)) {
      throw Error("the forge did not give out {}. It may have been pushed away.", event.after);
    }
    change = read_ref(*repository, event.ref, event.after, assignment.read);
  }
  if (change) {
    change->old_commit = event.before;
    change->still_reaches = reach_after(*change, repository);
  }
  return change;
}

void take_in_announced(const Services& services, const Course& course, const Assignment& assignment, Checker& checker,
                       const PushEvent& event, const std::filesystem::path& mirror) {
  std::optional<RefChange> change = announced_change(assignment, event, mirror);
  if (!change) {
    return;
  }
  Push push{.author = owner_of(course, assignment, event).author,
            .pusher = event.pusher,
            .repository = event.repository,
            .source = PushSource::webhook,
            .received = event.received};
  push.refs.push_back(std::move(*change));
  if (event.after.empty()) {
    checker.settle(push);
  } else {
    check_landed_push(services, checker, push);
  }
}

void note_failed_follow_up(Job& job, const ForgeLimits& limits, const std::exception& error) {
  job.done = ++job.attempts >= k_webhook_attempts;
  job.due = now() + back_off(std::chrono::seconds(limits.retry_seconds), static_cast<std::uint32_t>(job.attempts));
  spdlog::warn("{}: {} a webhook: {}", printable(PushEvent::from_payload(job.payload).repository),
               job.done ? "gave up" : "put off", printable(error.what()));
}

}  // namespace

std::shared_ptr<WebhookWorker> WebhookWorker::start(Services& services) {
  auto worker = std::make_shared<WebhookWorker>(services);
  services.jobs.every(k_webhook_chore, k_webhook_period, [worker](const std::stop_token& stop) { worker->run(stop); });
  return worker;
}

void WebhookWorker::note_arrival() {
  m_arrived = true;
  m_services.jobs.wake(k_webhook_chore);
}

void WebhookWorker::run(const std::stop_token& stop) {
  const auto course = m_services.live.course();
  if (!course->forge || (!m_arrived.exchange(false) && now() < m_next_retry)) {
    return;
  }
  m_next_retry = Timestamp::max();
  for (const Assignment& assignment : course->assignments) {
    try {
      if (!stop.stop_requested() && std::filesystem::exists(store_file(*course, assignment))) {
        work_on(course, assignment, stop);
      }
    } catch (const std::exception& error) {
      spdlog::error("the webhooks of {} must wait: {}", assignment.name, printable(error.what()));
      m_next_retry = std::min(m_next_retry, now() + std::chrono::seconds(course->forge->limits.retry_seconds));
    }
  }
}

/// Fetches a batch side by side, and checks it in the order of arrival, so that a copy finds its source.
void WebhookWorker::work_on(const std::shared_ptr<const Course>& course, const Assignment& assignment,
                            const std::stop_token& stop) {
  Queue queue = webhook_queue(Store(store_file(*course, assignment), Store::Opening::existing));
  Forge& forge = m_forge.of(course, stop);
  const std::vector<Job> pending = queue.pending();
  m_services.metrics.set(k_webhooks_waiting, {{"assignment", assignment.name}}, static_cast<double>(pending.size()));

  std::vector<std::pair<Job, std::future<std::optional<std::filesystem::path>>>> batch;
  for (const Job& job : pending) {
    if (job.due > now()) {
      m_next_retry = std::min(m_next_retry, job.due);
    } else if (batch.size() < course->sweep.fetches) {
      batch.emplace_back(job, std::async(std::launch::async, [&, event = PushEvent::from_payload(job.payload)] {
                           return fetch_announced(*course, assignment, event, forge, stop);
                         }));
    }
  }
  for (auto& [job, fetched] : batch) {
    try {
      const auto mirror = fetched.get();
      m_services.jobs.yield_to_pushes();
      const auto checker = m_services.live.checker(assignment.name);
      if (!checker || stop.stop_requested()) {
        return;
      }
      if (mirror) {
        take_in_announced(m_services, *course, assignment, *checker, PushEvent::from_payload(job.payload), *mirror);
      } else {
        take_in_starters(*checker);
      }
      job.done = true;
    } catch (const std::exception& error) {
      if (stop.stop_requested()) {
        return;
      }
      note_failed_follow_up(job, course->forge->limits, error);
    }
    queue.update(job);
    note_arrival();
  }
}

}  // namespace twinprint
