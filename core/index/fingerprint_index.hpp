#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <boost/container/small_vector.hpp>
#include <boost/unordered/unordered_flat_map.hpp>

#include "core/index/profile.hpp"
#include "core/index/submission_table.hpp"

namespace twinprint {

/// A fingerprint of a submission, and the earliest of its versions that had it.
struct HeldFingerprint {
  std::uint64_t hash = 0;
  VersionId since = 0;
};

/// One detector's inverted index: who holds which fingerprint, in any version. Updated in place.
class FingerprintIndex {
 public:
  explicit FingerprintIndex(const SubmissionTable& table) : m_table(table) {}

  /// Takes in the table's new documents, whose profiles are given in order, and its new versions.
  void catch_up(std::vector<Profile> new_profiles);

  const SubmissionTable& table() const { return m_table; }
  std::size_t document_count() const { return m_profiles.size(); }
  std::size_t version_count() const { return m_version_count; }
  /// How many submissions have any fingerprint.
  std::uint32_t class_size() const { return m_class_size; }
  const Profile& profile(DocumentId document) const { return m_profiles[document]; }

  std::span<const SubmissionId> holders(std::uint64_t hash) const;
  std::uint32_t holders_of_text(std::uint32_t hash) const;
  /// How much a shared fingerprint says: more, the fewer hold it. Whole numbers, so sums do not depend on order.
  std::uint32_t weight(std::size_t holders) const;

  /// By ascending hash.
  std::span<const HeldFingerprint> fingerprints_of(SubmissionId submission) const {
    return m_submissions[submission].fingerprints;
  }
  /// The submission's record of a fingerprint, or null.
  const HeldFingerprint* find_fingerprint(SubmissionId submission, std::uint64_t hash) const;
  /// The submission's version with the most fingerprints, the last of equals, and how many those are.
  VersionId largest_version(SubmissionId submission) const { return m_submissions[submission].largest_version; }
  std::size_t largest_size(SubmissionId submission) const { return m_submissions[submission].largest_size; }
  /// With repeats.
  std::size_t count_fingerprints(std::span<const DocumentId> documents) const;
  /// The distinct fingerprints of a version, or of some documents together; ascending.
  std::vector<std::uint64_t> hashes_of(VersionId version) const {
    return hashes_of(m_table.versions()[version].documents);
  }
  std::vector<std::uint64_t> hashes_of(std::span<const DocumentId> documents) const;

 private:
  struct SubmissionEntry {
    std::vector<HeldFingerprint> fingerprints;
    std::vector<std::uint32_t> texts;
    std::vector<DocumentId> documents;
    VersionId largest_version = 0;
    std::size_t largest_size = 0;
  };
  struct Additions {
    std::vector<std::uint64_t> fingerprints;
    std::vector<std::uint32_t> texts;
  };

  Additions extend_submission(SubmissionId submission, std::span<const VersionId> versions);

  const SubmissionTable& m_table;
  std::vector<Profile> m_profiles;
  std::vector<SubmissionEntry> m_submissions;
  boost::unordered_flat_map<std::uint64_t, boost::container::small_vector<SubmissionId, 2>> m_holders;
  boost::unordered_flat_map<std::uint32_t, std::uint32_t> m_text_holders;
  std::size_t m_version_count = 0;
  std::uint32_t m_class_size = 0;
};

/// A submission with the versions that are new to an index, oldest first.
struct AddedVersions {
  SubmissionId submission = 0;
  std::span<const VersionId> versions;
};

/// The table's versions from `first` on, by submission.
std::vector<AddedVersions> versions_added_since(const SubmissionTable& table, std::size_t first);

}  // namespace twinprint
