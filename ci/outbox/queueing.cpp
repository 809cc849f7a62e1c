#include <algorithm>
#include <optional>
#include <ranges>
#include <set>
#include <utility>

#include <boost/algorithm/string/predicate.hpp>
#include <fmt/core.h>

#include "ci/outbox/outbox.hpp"
#include "ci/outbox/status_job.hpp"
#include "ci/waiting.hpp"
#include "core/check/references.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

std::optional<std::string> name_on_forge(const ForgeSettings& forge, std::string_view repository) {
  if (boost::istarts_with(repository, forge.url + "/")) {
    repository.remove_prefix(forge.url.size() + 1);
  }
  if (constexpr std::string_view suffix = ".git"; repository.ends_with(suffix)) {
    repository.remove_suffix(suffix.size());
  }
  return name_under_owner(forge, repository);
}

/// Works under a lock, so that a view from before a decision cannot be queued after the one that follows it.
class StatusQueuer {
 public:
  StatusQueuer(const ForgeSettings& forge, Checker& checker, const std::stop_token& stop)
      : m_forge(forge),
        m_checker(checker),
        m_stop(stop),
        m_queue(status_queue(checker.store())),
        m_lock(lock_until(outbox_lock_file(checker.store(), "queue"), Timestamp::max(), stop)) {}

  void follow_rules_and_decisions() {
    State state = m_checker.store().state("statuses");
    const DecisionLog decisions = m_checker.store().decisions();
    const Rules& rules = m_checker.rules();
    const std::vector<StateEntry> current{
        {.key = "decision", .value = std::to_string(decisions.last_number())},
        {.key = "references", .value = references_stamp(m_checker)},
        {.key = "rules",
         .value = fmt::format("{} {} {} {}", name_of(rules.policy), name_of(rules.disclose), rules.reject_threshold,
                              rules.warn_threshold.value_or(-1))}};
    if (state.all() == current) {
      return;
    }

    const auto has_changed = [&](const StateEntry& entry) {
      return state.get(entry.key).value_or(entry.value) != entry.value;
    };
    const auto is_unknown = [&](const StateEntry& entry) { return !state.get(entry.key); };
    const bool new_rules = std::ranges::any_of(current | std::views::drop(1), has_changed);
    const bool may_be_stale = new_rules || std::ranges::any_of(current, is_unknown);
    std::set<std::string> students;
    const std::int64_t followed = whole_text_as<std::int64_t>(state.get("decision").value_or("")).value_or(0);
    for (const PushRecord& push : m_checker.touched_by_decisions_after(followed)) {
      students.insert(push.author.name);
      add(push, StatusScope::all);
    }
    // Marks that were cleared by allowed code, or by rules that told students nothing, must come back without them.
    if (new_rules) {
      for (const PushRecord& push : m_checker.store().pushes().tips()) {
        add(push, StatusScope::all);
      }
    }
    // Earlier commits keep their marks too. Those that are clear are left in peace.
    for (const Job& job : m_queue.all()) {
      const StatusJob entry = StatusJob::from_payload(job.payload);
      if ((may_be_stale || students.contains(job.student)) && entry.status.view.verdict() != Verdict::clear) {
        put(entry, job.student);
      }
    }
    if (!m_stop.stop_requested()) {
      state.replace(current);
    }
  }

  void add(const PushRecord& push, StatusScope scope) {
    const Rules& rules = m_checker.rules();
    const auto name = name_on_forge(m_forge, push.repository);
    if (!name || push.author.standing != Standing::student || push.origin.commit.empty() ||
        push.origin.fate != Fate::landed || !rules.may_tell_students()) {
      return;
    }
    const StatusJob entry{.push = push.origin.push,
                          .status = {.repository = *name,
                                     .commit = push.origin.commit,
                                     .ref = push.origin.ref,
                                     .assignment = rules.is_part_of_repositories ? rules.assignment : ""}};
    auto job = m_queue.find(entry.key());
    if (!job) {
      put(entry, push.author.name);
    } else if (scope == StatusScope::all && !put(StatusJob::from_payload(job->payload), job->student) &&
               job->progress == k_status_given_up) {
      job->progress.clear();
      job->attempts = 0;
      job->due = now();
      job->done = false;
      m_queue.update(*job);
    }
  }

 private:
  /// Only a stop leaves it without the lock.
  bool put(StatusJob entry, const std::string& student) {
    if (m_stop.stop_requested()) {
      return false;
    }
    entry.status.view = m_checker.tell(entry.push);
    return m_queue.put(entry.key(), student, entry.payload());
  }

  const ForgeSettings& m_forge;
  Checker& m_checker;
  std::stop_token m_stop;
  Queue m_queue;
  Descriptor m_lock;
};

}  // namespace

bool sends_statuses(const Course& course) {
  return course.forge && course.forge->statuses && (course.forge->token || course.forge->app);
}

void queue_statuses(const Course& course, Checker& checker, StatusScope scope, const std::stop_token& stop) {
  if (!sends_statuses(course)) {
    return;
  }
  StatusQueuer queuer(*course.forge, checker, stop);
  queuer.follow_rules_and_decisions();
  if (scope != StatusScope::decided) {
    for (const PushRecord& push : checker.store().pushes().tips()) {
      queuer.add(push, scope);
    }
  }
}

void queue_status(const Course& course, Checker& checker, std::int64_t push, const std::stop_token& stop) {
  if (!sends_statuses(course)) {
    return;
  }
  if (const auto record = checker.store().pushes().find(push)) {
    StatusQueuer(*course.forge, checker, stop).add(*record, StatusScope::all);
  }
}

}  // namespace twinprint
