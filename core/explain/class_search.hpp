#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/explain/document_postings.hpp"
#include "core/score/cohort_index.hpp"

namespace twinprint {

/// For each submission, by its id, the closest likeness of any of its files to what was searched for.
using FoundHolders = std::vector<std::optional<Holder::Likeness>>;

/// Searches every compared file of every version in a cohort, as it was written, starter code and all. Hashes only
/// choose the files to read. Making one reads the whole class, so it is for staff's evidence and never for a push.
/// Thread-safe; it must not be used after the cohort has changed.
class ClassSearch {
 public:
  explicit ClassSearch(const CohortIndex& cohort);

  /// Adds those who have the tokens of a region: as spelled, renamed, or most of them.
  void find_passage(const Region& region, FoundHolders& found) const;

  /// Adds those who have a text anywhere in a file, and not as part of a longer word: as spelled, or respaced.
  void find_text(std::string_view text, FoundHolders& found) const;

  /// The first k_most_named_holders, the closest first and then by name.
  std::vector<Holder> name_holders(const FoundHolders& found) const;

 private:
  /// Asks `has` about each document whose holders are not all known to be at least that close.
  void examine(std::span<const DocumentId> documents, Holder::Likeness likeness,
               const std::function<bool(const Document&)>& has, FoundHolders& found) const;

  const CohortIndex& m_cohort;
  std::vector<std::vector<SubmissionId>> m_holders;  ///< By document.
  DocumentPostings m_postings;
  std::vector<SubmissionId> m_by_name;
};

}  // namespace twinprint
