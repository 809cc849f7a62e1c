#include <optional>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include "ci/forge/forge_error.hpp"
#include "ci/outbox/outbox.hpp"
#include "ci/outbox/status_job.hpp"
#include "ci/waiting.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// A refusal can pass, as when the forge does not know the commit yet. By default these take about two hours.
constexpr std::int64_t k_attempts_when_refused = 8;
/// One server error says little of the forge: Gitea answers 500 for a commit that it does not have.
constexpr int k_failures_of_an_outage = 3;

/// A sweep can queue hours of writes. What changes a student's mark goes first, and then the newest.
/// After a failure it is one of the least tried, so that those which always fail cannot keep the rest back.
std::optional<Job> most_urgent(const Queue& queue, bool after_failure) {
  std::optional<Job> best;
  std::tuple<std::int64_t, bool, Timestamp> best_rank;
  const Timestamp time = now();
  for (Job& job : queue.pending()) {
    const std::tuple rank(
        after_failure ? -job.attempts : 0,
        job.progress == k_status_shown || StatusJob::from_payload(job.payload).status.view.verdict() != Verdict::clear,
        job.due);
    if (job.due <= time && (!best || rank > best_rank)) {
      best = std::move(job);
      best_rank = rank;
    }
  }
  return best;
}

/// False if the forge gave a server error or no reply.
bool send_one(Job job, Queue& queue, Forge& forge, const ForgeLimits& limits, SendOutcome& result) {
  const CommitStatus status = StatusJob::from_payload(job.payload).status;
  const Job untried = job;
  const auto put_off = [&] {
    job.due = now() + back_off(std::chrono::seconds(limits.retry_seconds), static_cast<std::uint32_t>(job.attempts));
  };
  const auto report = [&](const Error& error) {
    result.problems.push_back(printable(fmt::format("{} the status of {} in {}: {}", job.done ? "gave up" : "put off",
                                                    status.commit, status.repository, error.what())));
  };

  // Noted first: after a crash the forge gets time to finish a request that was under way, before it is asked again.
  ++job.attempts;
  put_off();
  queue.update(job);
  bool answered = true;
  try {
    forge.post(status);
    job.done = true;
    job.progress = k_status_shown;
    ++result.sent;
  } catch (const ForgeError& error) {
    put_off();
    if (error.cause() == ForgeError::Cause::limited) {
      job = untried;
      result.paused_until = error.retry_at();
    } else if (error.cause() == ForgeError::Cause::unavailable) {
      answered = false;
    } else if (error.cause() == ForgeError::Cause::denied) {
      result.paused_until = now() + std::chrono::seconds(limits.retry_seconds);
    } else if (job.attempts >= k_attempts_when_refused) {
      job.done = true;
      job.progress = k_status_given_up;
    }
    report(error);
  } catch (const Error& error) {
    job = untried;
    result.paused_until = now() + std::chrono::seconds(limits.retry_seconds);
    report(error);
  }
  queue.update(job);
  return answered;
}

}  // namespace

SendOutcome send_statuses(const Course& course, const Store& store, Forge& forge, const std::stop_token& stop,
                          std::uint64_t most) {
  SendOutcome result;
  if (!sends_statuses(course)) {
    return result;
  }
  Queue queue = status_queue(store);
  const Descriptor lock = lock_until(outbox_lock_file(store, "send"), now(), stop);
  int failures_in_a_row = 0;
  for (std::uint64_t tried = 0; tried < most && lock && !result.paused_until && !stop.stop_requested(); ++tried) {
    auto job = most_urgent(queue, failures_in_a_row > 0);
    if (!job) {
      break;
    }
    failures_in_a_row =
        send_one(std::move(*job), queue, forge, course.forge->limits, result) ? 0 : failures_in_a_row + 1;
    if (failures_in_a_row == k_failures_of_an_outage) {
      result.paused_until = now() + std::chrono::seconds(course.forge->limits.retry_seconds);
    }
  }
  result.waiting = queue.pending_count();
  return result;
}

}  // namespace twinprint
