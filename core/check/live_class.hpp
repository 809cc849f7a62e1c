#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <shared_mutex>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/check/rules.hpp"
#include "core/rank/cohort.hpp"
#include "core/store/store.hpp"

namespace twinprint {

/// A Cohort that follows a store, whichever process writes to it. Every call first catches up. Thread-safe.
/// Fates are as they were when a push was first seen, and decisions are not applied.
class LiveClass {
 public:
  /// Both must outlive it.
  LiveClass(const Store& store, const Rules& rules) : m_store(store), m_rules(rules) {}

  void refresh() { catch_up(); }

  /// As Cohort::check; none for a deletion, and for a push that is not a student's or was forgotten.
  std::vector<Finding> check(std::int64_t push);
  std::optional<Finding> compare(std::string_view a, std::string_view b);

 private:
  /// While the lock is held there is a cohort, and it stays as it is.
  std::shared_lock<std::shared_mutex> catch_up();
  void add(const NewVersions& versions);

  const Store& m_store;
  const Rules& m_rules;

  /// Readers pass through it too, so that a stream of them cannot keep an addition waiting.
  std::mutex m_turnstile;
  StoreMark m_mark;  ///< Guarded by m_turnstile. Epoch 0 stands for no cohort.

  std::shared_mutex m_cohort_mutex;
  std::unique_ptr<Cohort> m_cohort;
  std::unordered_map<std::int64_t, HandIn> m_students_pushes;
};

}  // namespace twinprint
