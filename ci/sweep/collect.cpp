#include <algorithm>
#include <atomic>
#include <span>
#include <thread>
#include <utility>

#include <fmt/format.h>

#include "ci/sweep/changes.hpp"
#include "ci/sweep/mirror.hpp"
#include "ci/sweep/steps.hpp"
#include "ci/sweep/sweep_log.hpp"
#include "core/intake/stamp.hpp"
#include "core/util/hash.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// How many repositories' files are in memory, and in one transaction, at a time.
constexpr std::size_t k_collect_batch = 32;

/// One repository on its way through a sweep.
struct SweptRepository {
  const CourseRepository* repository = nullptr;
  std::filesystem::path path;  ///< Of it or its mirror.
  std::string failure;
  RepositoryState state;
  Changes changes;

  const std::string& student() const { return repository->owner.author.name; }
};

/// Fetches wait on the network, so they get threads of their own and not the cores' pool.
void fetch_visits(const SweepJob& job, std::vector<SweptRepository>& all_swept) {
  std::vector<SweptRepository*> remote;
  for (SweptRepository& swept : all_swept) {
    if (is_url(swept.repository->location)) {
      remote.push_back(&swept);
    }
  }
  std::atomic<std::size_t> next = 0;
  std::vector<std::jthread> fetchers(std::min<std::size_t>(job.course.sweep.fetches, remote.size()));
  for (std::jthread& fetcher : fetchers) {
    fetcher = std::jthread([&] {
      for (std::size_t index = next++; index < remote.size(); index = next++) {
        SweptRepository& swept = *remote[index];
        try {
          job.pause();
          swept.path = fetch_mirror(job.course, swept.repository->location, job.forge, job.options.stop);
        } catch (const std::exception& error) {
          swept.failure = error.what();
        }
      }
    });
  }
}

/// While this stays the same, a repository that a sweep finds for the first time was made since the last one.
/// Forgetting a student, which makes an old repository look new, begins an epoch.
std::string scope_of(const SweepJob& job) {
  const RepositorySource& repos = job.assignment.repos;
  return std::to_string(hash_bytes(fmt::format("{}\n{}\n{}\n{}\n{}", job.checker.store().pushes().mark().epoch,
                                               job.course.forge ? job.course.forge->owner : "", repos.pattern,
                                               fmt::join(repos.urls, " "), roster_text(job.course.roster))));
}

class Collector {
 public:
  /// Make it once the fetches, which started at `began`, are over.
  Collector(const SweepJob& job, Timestamp began)
      : m_job(job), m_log(job.checker.store().pushes()), m_sweep_log(job.checker.store()), m_began(began) {
    if (const auto& deadline = job.assignment.deadline; deadline && *deadline <= began) {
      m_passed_deadline = std::to_string(deadline->time_since_epoch().count());
    }
  }

  void collect(std::vector<SweptRepository>& all_swept) {
    parallel_for(all_swept.size(), [&](std::size_t index) { stamp(all_swept[index]); });
    std::vector<SweptRepository*> due;
    std::vector<RepositoryState> found;
    for (SweptRepository& swept : all_swept) {
      found.push_back(swept.state);
      const RepositoryState* last = m_sweep_log.last_like(swept.state);
      if (last != nullptr && !last->stamp.empty() && last->stamp == swept.state.stamp &&
          last->deadline == m_passed_deadline) {
        swept.state = *last;
      } else {
        due.push_back(&swept);
      }
    }
    m_sweep_log.note_all_but(found);
    if (!due.empty()) {
      m_can_date = is_only_witness();
      m_same_scope = m_sweep_log.last_scope() == scope_of(m_job);
      m_sweep_log.begin_sweep();
    }
    for (std::size_t first = 0; first < due.size(); first += k_collect_batch) {
      m_job.pause();
      take_in(std::span(due).subspan(first, std::min(k_collect_batch, due.size() - first)));
    }
    m_sweep_log.end_sweep(m_time, scope_of(m_job));
  }

 private:
  void stamp(SweptRepository& swept) const {
    swept.state = {.student = swept.student(),
                   .location = swept.repository->location,
                   .stamp = swept.failure.empty() ? refs_stamp(swept.path) : "",
                   .deadline = m_passed_deadline};
  }

  /// What a sweep finds came at some time since the last sweep. Giving it this sweep's time would put it after any
  /// push that was timed in between, and could get the first author warned. So it is dated only if there is none.
  bool is_only_witness() const {
    const std::optional<Timestamp> last_check = m_sweep_log.last_whole_sweep();
    return last_check && std::ranges::none_of(m_log.authors(), [&](const Author& author) {
             const std::vector<PushRecord> pushes = m_log.of(author.name);
             return std::ranges::any_of(pushes,
                                        [&](const PushRecord& push) { return push.origin.received > last_check; });
           });
  }

  void read(SweptRepository& swept) const {
    const RepositoryState* last = m_sweep_log.last_like(swept.state);
    const std::string last_deadline = last != nullptr ? last->deadline : "";
    ChangeTimes times{.began = m_began};
    if (m_can_date && (last == nullptr ? m_same_scope : !last->stamp.empty())) {
      times.received = m_time;
    }
    if (!m_passed_deadline.empty() && last_deadline != m_passed_deadline) {
      times.passed_deadline = m_job.assignment.deadline;
    }
    try {
      if (swept.failure.empty()) {
        swept.changes = read_changes(m_log, *swept.repository, swept.path, times);
      }
    } catch (const std::exception& error) {
      swept.failure = error.what();
    }
    swept.state.is_empty = swept.changes.is_empty;
    if (!swept.failure.empty() || !swept.changes.is_complete) {
      swept.state = {.student = swept.student(), .location = swept.repository->location, .deadline = last_deadline};
    }
  }

  void take_in(std::span<SweptRepository* const> batch) {
    parallel_for(batch.size(), [&](std::size_t index) { read(*batch[index]); });
    std::vector<Push> pushes;
    std::vector<RepositoryState> states;
    for (SweptRepository* swept : batch) {
      std::ranges::move(swept->changes.pushes, std::back_inserter(pushes));
      states.push_back(swept->state);
    }
    const std::vector<Outcome> outcomes = m_job.checker.record(pushes);
    m_sweep_log.note(states);

    std::vector<std::string>& changed = m_job.summary.changed;
    for (std::size_t index = 0; index < pushes.size(); ++index) {
      const std::string& student = pushes[index].author.name;
      if (std::ranges::any_of(outcomes[index].refs, &RefOutcome::is_new) &&
          (changed.empty() || changed.back() != student)) {
        changed.push_back(student);
      }
    }
  }

  const SweepJob& m_job;
  PushLog m_log;
  SweepLog m_sweep_log;
  Timestamp m_began;
  Timestamp m_time = now();  ///< The same for all that is found, so that the order of visits puts nobody first.
  std::string m_passed_deadline;
  bool m_can_date = false;
  bool m_same_scope = false;
};

}  // namespace

void collect_repositories(const SweepJob& job, const std::vector<CourseRepository>& repositories) {
  std::vector<SweptRepository> all_swept;
  all_swept.reserve(repositories.size());
  for (const CourseRepository& repository : repositories) {
    all_swept.push_back({.repository = &repository, .path = repository.location});
  }
  const Timestamp began = now();
  fetch_visits(job, all_swept);
  job.pause();
  Collector(job, began).collect(all_swept);

  for (const SweptRepository& swept : all_swept) {
    if (!swept.failure.empty()) {
      job.summary.problems.push_back(swept.student() + ": " + swept.failure);
    } else if (swept.state.is_empty ||
               (job.assignment.is_part_of_repositories && job.checker.store().pushes().of(swept.student()).empty())) {
      job.summary.empty.push_back(swept.student());
    }
  }
}

}  // namespace twinprint
