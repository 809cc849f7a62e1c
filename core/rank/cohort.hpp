#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/detect/catalog.hpp"
#include "core/model/report.hpp"
#include "core/util/mutex.hpp"

namespace twinprint {

class CohortIndex;

/// Every version of every submission to one assignment, indexed in memory. All ways in compare through it.
/// Results depend on what was added and on each author's order of versions, not on thread count or on the order
/// among authors. Const members may run concurrently; add() needs exclusive access.
class Cohort {
 public:
  /// Throws Error for bad settings.
  Cohort(Settings settings, std::shared_ptr<Library> library);
  Cohort(const Cohort&) = delete;
  Cohort& operator=(const Cohort&) = delete;
  ~Cohort();

  /// Adds versions, each author's oldest first; the library holds their documents. The cost follows what is new,
  /// except that new starter code has the class indexed again.
  void add(std::span<const Version> versions);

  /// Counts a file or passage as starter code. It has the class indexed again, so call it before add().
  void allow(const Document& code);

  /// The flagged findings of a snapshot that was added, best first and explained, with its author as `a`.
  /// That very version is compared, with any version of the others. Match::first tells who had the code first.
  /// So that a push costs no search of the class, holders are not counted: see with_class_evidence().
  std::vector<Finding> check(const Version& version) const;

  /// Compares the whole class as it stands.
  Report report(const ReportOptions& options) const;

  /// The explained finding for two names as reports give them, flagged or not; none if they cannot be paired.
  std::optional<Finding> compare(std::string_view a, std::string_view b) const;

  /// As compare(), but with no more evidence than check() gives.
  std::optional<Finding> check_pair(std::string_view a, std::string_view b) const;

  /// Makes a finding of check() or check_pair() fit to show to staff. It adds who else has each match, the rare texts,
  /// and the nearest and typical answers. The first call after add() reads every file of the class.
  Finding with_class_evidence(Finding finding) const;

 private:
  class Evidence;

  const Evidence& evidence() const;

  std::unique_ptr<CohortIndex> m_index;
  mutable Mutex m_evidence_mutex;
  mutable std::unique_ptr<const Evidence> m_evidence TWINPRINT_GUARDED_BY(m_evidence_mutex);
};

}  // namespace twinprint
