#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <shared_mutex>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/check/push.hpp"
#include "core/check/reporter.hpp"
#include "core/check/rules.hpp"
#include "core/store/store.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

/// One assignment: its store, and its class indexed in memory. Every way in goes through it. Thread-safe, and each
/// call first notices what other processes have added, decided or forgotten. A fault of the store throws Error, after
/// which the same call may be made again.
class Checker {
 public:
  /// Opens the store. The class is indexed when it is first needed, which record() and reporter() never do.
  Checker(const std::filesystem::path& store_file, Rules rules, Store::Opening opening = Store::Opening::create);
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;

  const Rules& rules() const { return m_rules; }
  const Store& store() const { return m_store; }

  /// Brings the index up to date now, so that the next push need not. Cheap when nothing is new.
  void refresh();

  /// Takes in a push, records it durably, compares it with the class, and keeps the answer as told to the student.
  /// A pending push whose verdict is `refused` is marked so.
  Outcome check(const Push& push);

  /// Keeps an answer that did reach the student, and marks a pending push as refused if it was turned away.
  void delivered(std::int64_t push, const StudentView& view, bool refused);

  /// Takes in pushes and records them in bulk, without comparing them or telling anybody: for the sweep,
  /// for pushes that were spooled, and for starter code and archives, of which a version held already is left out.
  /// Each author's pushes come oldest first. Gives an outcome for each, with clear views.
  std::vector<Outcome> record(std::span<const Push> pushes);

  /// Gives pushes that are stored already the fate `push.fate`, and records deletions; no tree is needed. Returns the
  /// indices of the refs that the store does not know: read their trees and pass those to record() or check().
  std::vector<std::size_t> settle(const Push& push);

  /// The view of a stored push against the class and the decisions as they stand now. It is kept as told, so call it
  /// for a status that will be sent. Clear for a push that was forgotten.
  StudentView tell(std::int64_t push);

  /// The refs' last landed pushes of the students whom decisions after this number name: those whose statuses may
  /// have changed. Read DecisionLog::last_number() first, to pass it the next time.
  std::vector<PushRecord> touched_by_decisions_after(std::int64_t number) const;

  /// Records a decision on two names as reports give them; the time is filled in, and `open` takes earlier decisions
  /// back. A pair can be allowed before either has pushed; for other states, throws Error if there is no such pair.
  void decide(std::string_view a, std::string_view b, const Review& review, const ReportScope& scope = {});

  // These two compare as pushes are checked: fates are as they were when a push was first seen, and decisions are
  // not applied.

  /// As Cohort::check; none for a deletion, and for a push that is not a student's or was forgotten.
  std::vector<Finding> findings_of(std::int64_t push);
  /// As Cohort::check_pair.
  std::optional<Finding> compare(std::string_view a, std::string_view b);

  /// The whole class as it stands, indexed apart, so that no push waits for a report.
  std::shared_ptr<const Reporter> reporter(const ReportScope& scope = {}) const;

 private:
  /// While the lock is held there is a cohort, and it stays as it is.
  std::shared_lock<std::shared_mutex> catch_up();
  void add_to_cohort(const NewVersions& added) TWINPRINT_REQUIRES(m_turnstile);

  Rules m_rules;
  Store m_store;

  /// Taken before m_cohort_mutex. Readers pass through it too, so that a stream of them cannot keep an addition
  /// waiting.
  Mutex m_turnstile;
  StoreMark m_mark TWINPRINT_GUARDED_BY(m_turnstile);  ///< Epoch 0 stands for no cohort.
  std::shared_mutex m_cohort_mutex;                    ///< Guards the two members below.
  std::unique_ptr<Cohort> m_cohort;
  std::unordered_map<std::int64_t, Version> m_students_pushes;
};

}  // namespace twinprint
