#include "core/check/live_class.hpp"

#include <utility>

#include "core/check/versions.hpp"

namespace twinprint {

std::vector<Finding> LiveClass::check(std::int64_t push) {
  const auto lock = catch_up();
  const auto found = m_students_pushes.find(push);
  return found == m_students_pushes.end() ? std::vector<Finding>{} : m_cohort->check(found->second);
}

std::optional<Finding> LiveClass::compare(std::string_view a, std::string_view b) {
  const auto lock = catch_up();
  return m_cohort->compare(a, b);
}

std::shared_lock<std::shared_mutex> LiveClass::catch_up() {
  const std::scoped_lock turn(m_turnstile);
  const NewVersions versions = versions_to_compare(m_store.pushes(), m_mark, m_rules);
  if (versions.mark.epoch != m_mark.epoch || !versions.hand_ins.empty()) {
    add(versions);
  }
  m_mark = versions.mark;
  return std::shared_lock(m_cohort_mutex);
}

void LiveClass::add(const NewVersions& versions) {
  const std::unique_lock lock(m_cohort_mutex);
  // If adding fails half-way, the next call starts afresh.
  const StoreMark before = std::exchange(m_mark, {});
  if (versions.mark.epoch != before.epoch) {
    if (before.epoch != 0) {
      m_store.library()->drop_cache();
    }
    m_students_pushes.clear();
    m_cohort = std::make_unique<Cohort>(m_rules.settings, m_store.library());
  }
  m_cohort->add(versions.hand_ins);
  for (const HandIn& hand_in : versions.hand_ins) {
    if (hand_in.author.standing == Standing::student) {
      m_students_pushes.emplace(hand_in.snapshot->origin.push, hand_in);
    }
  }
}

}  // namespace twinprint
