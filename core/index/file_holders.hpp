#pragma once

#include <cstdint>
#include <vector>

#include "core/index/fingerprint_index.hpp"
#include "core/index/lazy_table.hpp"

namespace twinprint {

/// In fingerprints; about 40 tokens. Shorter files are alike by chance, and weigh little in a score.
inline constexpr std::size_t k_smallest_held_file = 15;

/// A submission's file that is nearly the same as some document.
struct FileHolder {
  VersionId version = 0;  ///< The last one that has it.
  std::uint32_t file = 0;
};

/// Finds who holds a document nearly unchanged, in any version and under any name. Thread-safe; it must not be used
/// after the index has changed.
class FileHolders {
 public:
  explicit FileHolders(const FingerprintIndex& index);

  /// Those who have half of a small sample of its fingerprints; ascending. It costs little.
  std::vector<SubmissionId> likely_holders(DocumentId document) const;
  /// Those of `likely` who do hold it, in an order that does not depend on that of arrival; up to `most`.
  std::vector<FileHolder> holders_among(DocumentId document, std::vector<SubmissionId> likely, std::size_t most) const;

 private:
  double likeness(DocumentId a, DocumentId b) const;

  const FingerprintIndex& m_index;
  const SubmissionTable& m_table;
  LazyTable<std::vector<std::uint64_t>> m_hashes;
};

}  // namespace twinprint
