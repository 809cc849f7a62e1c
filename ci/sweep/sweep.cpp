#include "ci/sweep/sweep.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "ci/outbox/outbox.hpp"
#include "ci/sweep/mirror.hpp"
#include "ci/sweep/report_files.hpp"
#include "ci/sweep/steps.hpp"
#include "ci/waiting.hpp"
#include "config/calendar.hpp"
#include "config/open.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

void add_problems(SweepSummary& summary, const std::vector<std::string>& problems) {
  summary.problems.insert(summary.problems.end(), problems.begin(), problems.end());
}

std::vector<std::string> absent_students(const Roster& roster, const std::vector<CourseRepository>& repositories) {
  std::set<std::string> present;
  for (const CourseRepository& repository : repositories) {
    present.insert(repository.owner.author.name);
    present.insert(repository.owner.author.people.begin(), repository.owner.author.people.end());
  }
  std::vector<std::string> absent;
  for (const auto& [key, person] : roster.people()) {
    if (!person.staff && !present.contains(person.id)) {
      absent.push_back(person.id);
    }
  }
  return absent;
}

void collect_references(const SweepJob& job) {
  const std::vector<std::string> failed_fetches = fetch_references(job.course, job.assignment, job.options.stop);
  add_problems(job.summary, failed_fetches);
  try {
    add_problems(job.summary, take_in_references(job.checker));
  } catch (const Error&) {
    // That error would only say to sweep. The starters' failures come first in the list.
    if (!failed_fetches.empty() && !unfetched_starters(job.course, job.assignment).empty()) {
      throw Error("the starter code is missing: {}", failed_fetches.front());
    }
    throw;
  }
}

/// Sweeps in rounds, so that an assignment is compared with what this same sweep takes in for the others.
class Sweeper {
 public:
  Sweeper(const Course& course, const SweepOptions& options)
      : m_course(course), m_options(options), m_forge(forge_of(course, options.stop)) {}

  void collect(const Assignment& assignment, SweepSummary& summary) {
    with_job(assignment, summary, [&](const SweepJob& job) {
      collect_references(job);
      std::vector<CourseRepository> repositories = find_repositories(assignment);
      std::erase_if(repositories, [](const CourseRepository& repository) { return repository.owner.staff; });
      summary.repositories = repositories.size();
      summary.absent = absent_students(m_course.roster, repositories);
      if (repositories.empty()) {
        summary.problems.push_back(
            fmt::format("no student's repository fits {}. Check repos in the course file.", assignment.repos.pattern));
      }
      collect_repositories(job, repositories);
    });
  }

  void publish(const Assignment& assignment, SweepSummary& summary) {
    with_job(assignment, summary, [&](const SweepJob& job) {
      publish_findings(job);
      // Statuses may take an hour at the forge's pace, and staff should not wait for the summary.
      write_report_file(summary_file(m_course, assignment), summary_text(summary));
    });
  }

  void send(const Assignment& assignment, SweepSummary& summary) {
    if (m_forge && m_options.send_statuses) {
      with_job(assignment, summary, [&](const SweepJob& job) {
        const SendOutcome sending = send_statuses(m_course, job.checker.store(), *m_forge, m_options.stop);
        summary.statuses_sent = sending.sent;
        summary.statuses_waiting = sending.waiting;
        add_problems(summary, sending.problems);
      });
    }
  }

 private:
  /// Another sweep of the same assignment waits meanwhile. A failure ends the assignment's sweep alone.
  void with_job(const Assignment& assignment, SweepSummary& summary, const std::function<void(const SweepJob&)>& step) {
    if (!summary.failure.empty()) {
      return;
    }
    try {
      std::shared_ptr<Checker> checker = m_options.checker ? m_options.checker(assignment) : nullptr;
      if (!checker) {
        checker = std::make_shared<Checker>(store_file(m_course, assignment), rules_of(m_course, assignment));
      }
      const Descriptor lock =
          lock_until(checker->store().file().string() + "-sweep.lock", Timestamp::max(), m_options.stop);
      const SweepJob job{m_course, assignment, m_options, *checker, m_forge.get(), summary};
      job.pause();
      step(job);
    } catch (const std::exception& error) {
      summary.failure = error.what();
    }
  }

  std::vector<CourseRepository> find_repositories(const Assignment& assignment) {
    if (assignment.repos.kind == RepositorySource::Kind::local) {
      return local_repositories(m_course, assignment);
    }
    if (assignment.repos.kind == RepositorySource::Kind::urls) {
      return listed_repositories(m_course, assignment);
    }
    if (!m_forge_names) {
      m_forge_names = m_forge->repositories();
    }
    std::vector<CourseRepository> found;
    for (const std::string& name : *m_forge_names) {
      const auto owner =
          in_assignment(m_course, identify_name(m_course, m_course.forge->owner + "/" + name), assignment);
      if (owner && owner->author.standing == Standing::student) {
        found.push_back({.location = clone_url(*m_course.forge, name), .owner = *owner});
      }
    }
    return found;
  }

  const Course& m_course;
  const SweepOptions& m_options;
  std::unique_ptr<Forge> m_forge;
  std::optional<std::vector<std::string>> m_forge_names;  ///< Listed once for all assignments.
};

}  // namespace

void SweepJob::pause() const {
  options.between_steps();
  if (options.stop.stop_requested()) {
    throw Error("the sweep was stopped. The next one goes on from here.");
  }
}

std::vector<const Assignment*> swept_assignments(const Course& course, const SweepOptions& options) {
  std::set<const Assignment*> named;
  for (const std::string& name : options.assignments) {
    named.insert(&course.assignment(name));
  }
  std::vector<const Assignment*> chosen;
  for (const Assignment& assignment : course.assignments) {
    if ((named.empty() || named.contains(&assignment)) && options.shard.holds(course, assignment)) {
      chosen.push_back(&assignment);
    }
  }
  return chosen;
}

std::vector<SweepSummary> sweep(const Course& course, const SweepOptions& options) {
  std::vector<SweepSummary> summaries;
  for (const Assignment* assignment : swept_assignments(course, options)) {
    summaries.push_back({.assignment = assignment->name});
  }
  Sweeper sweeper(course, options);
  for (const auto round : {&Sweeper::collect, &Sweeper::publish, &Sweeper::send}) {
    for (SweepSummary& summary : summaries) {
      (sweeper.*round)(course.assignment(summary.assignment), summary);
    }
  }
  return summaries;
}

std::optional<Timestamp> next_sweep_time(const Course& course, Timestamp after) {
  return course.sweep.at ? std::optional(next_daily_time(*course.sweep.at, course.time_zone, after)) : std::nullopt;
}

}  // namespace twinprint
