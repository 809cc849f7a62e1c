#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/finding.hpp"
#include "core/model/snapshot.hpp"

namespace twinprint {

// Dense numbers in order of arrival. Results must not depend on them.
using SubmissionId = std::uint32_t;
using VersionId = std::uint32_t;
using DocumentId = std::uint32_t;

/// All the versions of one author: a student, a team or somebody in an archive.
struct Submission {
  std::string name;  ///< As reports give it.
  Standing standing = Standing::student;
  std::vector<std::string> people;
  std::vector<VersionId> versions;  ///< Oldest first; never empty.
  VersionId latest = 0;             ///< The last one that was not refused, if there is any.
};

/// A Version, with numbers in place of its author and its documents.
struct IndexedVersion {
  SubmissionId submission = 0;
  std::shared_ptr<const Snapshot> snapshot;
  std::vector<DocumentId> documents;  ///< One for each file of the snapshot.
  std::uint64_t digest = 0;           ///< Of the files' contents: an order that depends on no name.
};

/// Who handed in what. Starter code is not in it.
class SubmissionTable {
 public:
  VersionId add(const Version& version);

  const std::vector<Submission>& submissions() const { return m_submissions; }
  const std::vector<IndexedVersion>& versions() const { return m_versions; }
  const std::vector<DocumentKey>& documents() const { return m_documents; }
  /// Whether any version has more than one file.
  bool has_projects() const { return m_has_projects; }

  const Submission& submission_of(VersionId version) const { return m_submissions[m_versions[version].submission]; }
  const Origin& origin_of(VersionId version) const { return m_versions[version].snapshot->origin; }

  std::optional<SubmissionId> find_submission(std::string_view name) const;
  /// The latest of the author's versions that has the same files.
  std::optional<VersionId> find_version(const Version& version) const;

  /// False for two archives, and for two submissions with a person in common.
  bool may_pair(SubmissionId a, SubmissionId b) const;
  /// A total order of submissions that does not depend on the order of arrival, for breaking ties.
  bool sorts_before(SubmissionId a, SubmissionId b) const;
  /// Which of two submissions' versions reached the server first.
  Precedence precedence(VersionId a, VersionId b) const;

 private:
  std::vector<Submission> m_submissions;
  std::vector<IndexedVersion> m_versions;
  std::vector<DocumentKey> m_documents;
  std::map<std::string, SubmissionId, std::less<>> m_submission_ids;
  std::map<DocumentKey, DocumentId> m_document_ids;
  bool m_has_projects = false;
};

}  // namespace twinprint
