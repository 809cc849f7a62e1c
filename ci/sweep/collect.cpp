#include <algorithm>
#include <atomic>
#include <span>
#include <thread>
#include <utility>

#include <fmt/format.h>

#include "ci/sweep/changes.hpp"
#include "ci/sweep/ledger.hpp"
#include "ci/sweep/mirror.hpp"
#include "ci/sweep/steps.hpp"
#include "config/stamp.hpp"
#include "core/util/hash.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// How many repositories' files are in memory, and in one transaction, at a time.
constexpr std::size_t k_collect_batch = 32;

/// One repository on its way through a sweep.
struct Visit {
  const CourseRepository* repository = nullptr;
  std::filesystem::path path;  ///< Of it or its mirror.
  std::string failure;
  Sighting sighting;
  Changes changes;

  const std::string& student() const { return repository->owner.author.name; }
};

/// Fetches wait on the network, so they get threads of their own and not the cores' pool.
void fetch_visits(const SweepJob& job, std::vector<Visit>& visits) {
  std::vector<Visit*> remote;
  for (Visit& visit : visits) {
    if (is_url(visit.repository->location)) {
      remote.push_back(&visit);
    }
  }
  std::atomic<std::size_t> next = 0;
  std::vector<std::jthread> fetchers(std::min<std::size_t>(job.course.sweep.fetches, remote.size()));
  for (std::jthread& fetcher : fetchers) {
    fetcher = std::jthread([&] {
      for (std::size_t index = next++; index < remote.size(); index = next++) {
        Visit& visit = *remote[index];
        try {
          job.pause();
          visit.path = fetch_mirror(job.course, visit.repository->location, job.forge, job.options.stop);
        } catch (const std::exception& error) {
          visit.failure = error.what();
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
      : m_job(job), m_log(job.checker.store().pushes()), m_ledger(job.checker.store()), m_began(began) {
    if (const auto& deadline = job.assignment.deadline; deadline && *deadline <= began) {
      m_passed_deadline = std::to_string(deadline->time_since_epoch().count());
    }
  }

  void collect(std::vector<Visit>& visits) {
    parallel_for(visits.size(), [&](std::size_t index) { stamp(visits[index]); });
    std::vector<Visit*> due;
    std::vector<Sighting> found;
    for (Visit& visit : visits) {
      found.push_back(visit.sighting);
      const Sighting* last = m_ledger.last_like(visit.sighting);
      if (last != nullptr && !last->stamp.empty() && last->stamp == visit.sighting.stamp &&
          last->deadline == m_passed_deadline) {
        visit.sighting = *last;
      } else {
        due.push_back(&visit);
      }
    }
    m_ledger.note_all_but(found);
    if (!due.empty()) {
      m_can_date = is_only_witness();
      m_same_scope = m_ledger.last_scope() == scope_of(m_job);
      m_ledger.begin_look();
    }
    for (std::size_t first = 0; first < due.size(); first += k_collect_batch) {
      m_job.pause();
      take_in(std::span(due).subspan(first, std::min(k_collect_batch, due.size() - first)));
    }
    m_ledger.end_look(m_time, scope_of(m_job));
  }

 private:
  void stamp(Visit& visit) const {
    visit.sighting = {.student = visit.student(),
                      .location = visit.repository->location,
                      .stamp = visit.failure.empty() ? refs_stamp(visit.path) : "",
                      .deadline = m_passed_deadline};
  }

  /// What a sweep finds came at some time since the last look. Giving it this sweep's time would put it after any
  /// push that was timed in between, and could get the first author warned. So it is dated only if there is none.
  bool is_only_witness() const {
    const std::optional<Timestamp> last_look = m_ledger.last_whole_look();
    return last_look && std::ranges::none_of(m_log.authors(), [&](const Author& author) {
             const std::vector<PushRecord> pushes = m_log.of(author.name);
             return std::ranges::any_of(pushes,
                                        [&](const PushRecord& push) { return push.origin.received > last_look; });
           });
  }

  void read(Visit& visit) const {
    const Sighting* last = m_ledger.last_like(visit.sighting);
    const std::string last_deadline = last != nullptr ? last->deadline : "";
    Look look{.began = m_began};
    if (m_can_date && (last == nullptr ? m_same_scope : !last->stamp.empty())) {
      look.received = m_time;
    }
    if (!m_passed_deadline.empty() && last_deadline != m_passed_deadline) {
      look.passed_deadline = m_job.assignment.deadline;
    }
    try {
      if (visit.failure.empty()) {
        visit.changes = read_changes(m_log, *visit.repository, visit.path, look);
      }
    } catch (const std::exception& error) {
      visit.failure = error.what();
    }
    visit.sighting.is_empty = visit.changes.is_empty;
    if (!visit.failure.empty() || !visit.changes.is_complete) {
      visit.sighting = {.student = visit.student(), .location = visit.repository->location, .deadline = last_deadline};
    }
  }

  void take_in(std::span<Visit* const> batch) {
    parallel_for(batch.size(), [&](std::size_t index) { read(*batch[index]); });
    std::vector<Push> pushes;
    std::vector<Sighting> sightings;
    for (Visit* visit : batch) {
      std::ranges::move(visit->changes.pushes, std::back_inserter(pushes));
      sightings.push_back(visit->sighting);
    }
    const std::vector<Outcome> outcomes = m_job.checker.record(pushes);
    m_ledger.note(sightings);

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
  Ledger m_ledger;
  Timestamp m_began;
  Timestamp m_time = now();  ///< The same for all that is found, so that the order of visits puts nobody first.
  std::string m_passed_deadline;
  bool m_can_date = false;
  bool m_same_scope = false;
};

}  // namespace

void collect_repositories(const SweepJob& job, const std::vector<CourseRepository>& repositories) {
  std::vector<Visit> visits;
  visits.reserve(repositories.size());
  for (const CourseRepository& repository : repositories) {
    visits.push_back({.repository = &repository, .path = repository.location});
  }
  const Timestamp began = now();
  fetch_visits(job, visits);
  job.pause();
  Collector(job, began).collect(visits);

  for (const Visit& visit : visits) {
    if (!visit.failure.empty()) {
      job.summary.problems.push_back(visit.student() + ": " + visit.failure);
    } else if (visit.sighting.is_empty) {
      job.summary.empty.push_back(visit.student());
    }
  }
}

}  // namespace twinprint
