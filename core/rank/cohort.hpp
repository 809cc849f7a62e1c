#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/detect/catalog.hpp"
#include "core/model/report.hpp"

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
  std::vector<Finding> check(const Version& version) const;

  /// Compares the whole class as it stands.
  Report report(const ReportOptions& options) const;

  /// The explained finding for two names as reports give them, flagged or not; none if they cannot be paired.
  std::optional<Finding> compare(std::string_view a, std::string_view b) const;

 private:
  std::unique_ptr<CohortIndex> m_index;
};

}  // namespace twinprint
