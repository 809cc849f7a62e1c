#include "ci/sweep/changes.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <tuple>
#include <utility>

#include "core/check/ref_change.hpp"
#include "core/git/ref_names.hpp"

namespace twinprint {
namespace {

std::map<std::string, PushRecord> tips_by_ref(const PushLog& log, std::string_view student) {
  std::map<std::string, PushRecord> tips;
  for (const PushRecord& tip : log.tips(student)) {
    if (is_branch_or_tag(tip.origin.ref)) {
      tips.emplace(tip.origin.ref, tip);
    }
  }
  return tips;
}

class ChangeReader {
 public:
  // The store is asked before the repository, so that a push which lands in between is never taken for undone.
  ChangeReader(const PushLog& log, const CourseRepository& repository, const std::filesystem::path& path,
               const ChangeTimes& times)
      : m_log(log),
        m_repository(repository),
        m_times(times),
        m_options(repository.owner.assignment->read),
        m_tips(tips_by_ref(log, repository.owner.author.name)),
        m_git(std::make_shared<Repository>(Repository::open(path))) {}

  Changes read() && {
    const std::map<std::string, std::string> commits = commits_by_ref();
    m_changes.is_empty = commits.empty();
    Push push = new_push();
    for (const auto& [ref, tip] : m_tips) {
      if (!commits.contains(ref) && may_change(tip)) {
        RefChange& deletion = push.refs.emplace_back(RefChange{.ref = ref, .old_commit = tip.origin.commit});
        deletion.still_reaches = reach_after(deletion, m_git);
      }
    }
    std::vector<RefChange> moved = moved_refs(commits);
    if (m_times.passed_deadline) {
      add_deadline_commit(moved);
    }
    std::ranges::move(moved, std::back_inserter(push.refs));
    if (!push.refs.empty()) {
      m_changes.pushes.push_back(std::move(push));
    }
    return std::move(m_changes);
  }

 private:
  Push new_push() const {
    return {.author = m_repository.owner.author,
            .repository = m_repository.location,
            .source = PushSource::sweep,
            .received = m_times.received,
            .undated = !m_times.received || m_times.passed_deadline.has_value()};
  }

  std::map<std::string, std::string> commits_by_ref() const {
    std::map<std::string, std::string> commits;
    for (const GitRef& ref : m_git->refs()) {
      if (const auto commit = is_branch_or_tag(ref.name) ? m_git->peel_to_commit(ref.id) : std::nullopt) {
        commits.emplace(ref.name, *commit);
      }
    }
    return commits;
  }

  /// A mirror may be older than what the store has heard in another way.
  bool may_change(const PushRecord& tip) {
    const bool is_newer = is_url(m_repository.location) && tip.origin.received > m_times.began;
    m_changes.is_complete = m_changes.is_complete && !is_newer;
    return !is_newer;
  }

  RefChange version_at(std::string_view ref, const std::string& commit) const {
    return read_ref(*m_git, ref, commit, m_options).value();
  }

  /// The last counts as the latest version, so the default branch comes last, and the others by their dates.
  std::vector<RefChange> moved_refs(const std::map<std::string, std::string>& commits) {
    std::vector<RefChange> moved;
    std::set<std::string> on_branches;
    for (const auto& [ref, commit] : commits) {
      const auto tip = m_tips.find(ref);
      const bool is_known = tip != m_tips.end();
      const bool is_repeat = !on_branches.insert(commit).second;
      if (is_known ? tip->second.origin.commit == commit || !may_change(tip->second)
                   : is_tag(ref) && (is_repeat || m_log.holds(m_repository.owner.author, commit))) {
        continue;
      }
      RefChange& change = moved.emplace_back(version_at(ref, commit));
      if (is_known) {
        change.old_commit = tip->second.origin.commit;
        change.still_reaches = reach_after(change, m_git);
      }
    }
    const std::string head = m_git->head().value_or(GitRef()).name;
    std::ranges::sort(
        moved, {}, [&](const RefChange& change) { return std::tuple(change.ref == head, change.claimed, change.ref); });
    return moved;
  }

  /// Only refs that no hook or webhook has timed are searched: for those, dates are all that there is.
  std::optional<std::string> last_commit_in_time(const std::vector<RefChange>& moved) const {
    std::vector<std::string> starts;
    for (const auto& [ref, tip] : m_tips) {
      if (tip.source == PushSource::sweep) {
        starts.push_back(tip.origin.commit);
      }
    }
    std::ranges::transform(moved, std::back_inserter(starts), &RefChange::commit);
    std::optional<std::string> last;
    std::optional<Timestamp> last_date;
    for (const std::string& commit : m_git->history(starts)) {
      if (const auto date = m_git->claimed_date(commit); date && date <= m_times.passed_deadline && date >= last_date) {
        last = commit;
        last_date = date;
      }
    }
    return last;
  }

  void add_deadline_commit(const std::vector<RefChange>& moved) {
    // Pushes of other assignments' work are timed too but not stored here, which makes every ref look moved.
    const auto is_timed = [](const auto& tip) { return tip.second.source != PushSource::sweep; };
    if (m_repository.owner.assignment->is_part_of_repositories && std::ranges::any_of(m_tips, is_timed)) {
      return;
    }
    const std::optional<std::string> commit = last_commit_in_time(moved);
    if (!commit || std::ranges::find(moved, *commit, &RefChange::commit) != moved.end()) {
      return;
    }
    const auto settles_it = [&](const PushRecord& push) {
      return push.origin.commit == *commit &&
             (push.source != PushSource::sweep || push.origin.received <= m_times.passed_deadline);
    };
    if (std::ranges::none_of(m_log.of(m_repository.owner.author.name), settles_it)) {
      Push& push = m_changes.pushes.emplace_back(new_push());
      // Nobody pushed this, so it gets no status on a forge.
      push.repository.clear();
      push.refs.push_back(version_at(k_deadline_ref, *commit));
      push.refs.back().deadline = m_times.passed_deadline;
    }
  }

  const PushLog& m_log;
  const CourseRepository& m_repository;
  const ChangeTimes& m_times;
  ReadOptions m_options;
  std::map<std::string, PushRecord> m_tips;
  std::shared_ptr<const Repository> m_git;
  Changes m_changes;
};

}  // namespace

Changes read_changes(const PushLog& log, const CourseRepository& repository, const std::filesystem::path& path,
                     const ChangeTimes& times) {
  return ChangeReader(log, repository, path, times).read();
}

}  // namespace twinprint
