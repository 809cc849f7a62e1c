// How a Checker's cohort follows the store, whichever process writes to it.
#include <utility>

#include "core/check/checker.hpp"
#include "core/check/selection.hpp"

namespace twinprint {

std::vector<Finding> Checker::findings_of(std::int64_t push) {
  const auto lock = catch_up();
  const auto found = m_students_pushes.find(push);
  return found == m_students_pushes.end() ? std::vector<Finding>{} : m_cohort->check(found->second);
}

std::optional<Finding> Checker::compare(std::string_view a, std::string_view b) {
  const auto lock = catch_up();
  return m_cohort->check_pair(a, b);
}

std::shared_lock<std::shared_mutex> Checker::catch_up() {
  const Lock turn(m_turnstile);
  const NewVersions added = versions_to_compare(m_store, m_mark, m_rules);
  if (added.mark.epoch != m_mark.epoch || !added.versions.empty()) {
    add_to_cohort(added);
  }
  m_mark = added.mark;
  return std::shared_lock(m_cohort_mutex);
}

void Checker::add_to_cohort(const NewVersions& added) {
  const std::unique_lock lock(m_cohort_mutex);
  // If adding fails half-way, the next call starts afresh.
  const StoreMark before = std::exchange(m_mark, {});
  if (added.mark.epoch != before.epoch) {
    if (before.epoch != 0) {
      m_store.library()->drop_cache();
    }
    m_students_pushes.clear();
    m_cohort = std::make_unique<Cohort>(m_rules.settings, m_store.library());
    for (const Document& code : m_store.allowed_code().documents()) {
      m_cohort->allow(code);
    }
  }
  m_cohort->add(added.versions);
  for (const Version& version : added.versions) {
    if (version.author.standing == Standing::student) {
      m_students_pushes.emplace(version.snapshot->origin.push, version);
    }
  }
}

}  // namespace twinprint
