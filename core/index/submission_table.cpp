#include "core/index/submission_table.hpp"

#include <algorithm>
#include <cstring>
#include <tuple>

#include "core/model/snapshot.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

std::uint64_t digest_of(const Snapshot& snapshot) {
  std::uint64_t digest = 0;
  for (const SnapshotFile& file : snapshot.files) {
    std::uint64_t prefix = 0;
    std::memcpy(&prefix, file.key.content.bytes.data(), sizeof prefix);
    digest = hash_append(digest, prefix);
  }
  return digest;
}

}  // namespace

VersionId SubmissionTable::add(const Version& version) {
  const Author& author = version.author;
  const auto [named, is_new] =
      m_submission_ids.emplace(report_name(author), static_cast<SubmissionId>(m_submissions.size()));
  if (is_new) {
    m_submissions.push_back({.name = named->first, .standing = author.standing});
  }
  Submission& submission = m_submissions[named->second];
  submission.people = author.people.empty() ? std::vector{author.name} : author.people;

  IndexedVersion indexed{
      .submission = named->second, .snapshot = version.snapshot, .digest = digest_of(*version.snapshot)};
  for (const SnapshotFile& file : version.snapshot->files) {
    const auto [keyed, unseen] = m_document_ids.emplace(file.key, static_cast<DocumentId>(m_documents.size()));
    if (unseen) {
      m_documents.push_back(file.key);
    }
    indexed.documents.push_back(keyed->second);
  }
  m_has_projects = m_has_projects || indexed.documents.size() > 1;
  const auto id = static_cast<VersionId>(m_versions.size());
  m_versions.push_back(std::move(indexed));
  submission.versions.push_back(id);
  if (is_new || origin_of(id).fate != Fate::refused || origin_of(submission.latest).fate == Fate::refused) {
    submission.latest = id;
  }
  return id;
}

std::optional<SubmissionId> SubmissionTable::find_submission(std::string_view name) const {
  const auto found = m_submission_ids.find(name);
  return found == m_submission_ids.end() ? std::nullopt : std::optional(found->second);
}

std::optional<VersionId> SubmissionTable::find_version(const Version& version) const {
  const std::optional<SubmissionId> submission = find_submission(report_name(version.author));
  if (!submission) {
    return std::nullopt;
  }
  const std::vector<VersionId>& versions = m_submissions[*submission].versions;
  const auto found = std::find_if(versions.rbegin(), versions.rend(), [&](VersionId id) {
    return m_versions[id].snapshot->files == version.snapshot->files;
  });
  return found == versions.rend() ? std::nullopt : std::optional(*found);
}

bool SubmissionTable::may_pair(SubmissionId a, SubmissionId b) const {
  const Submission& first = m_submissions[a];
  const Submission& second = m_submissions[b];
  return (first.standing == Standing::student || second.standing == Standing::student) &&
         std::ranges::find_first_of(first.people, second.people) == first.people.end();
}

bool SubmissionTable::sorts_before(SubmissionId a, SubmissionId b) const {
  const auto key = [this](SubmissionId id) {
    return std::tie(m_versions[m_submissions[id].latest].digest, m_submissions[id].name);
  };
  return key(a) < key(b);
}

Precedence SubmissionTable::precedence(VersionId a, VersionId b) const {
  if (submission_of(a).standing != submission_of(b).standing) {
    return submission_of(a).standing == Standing::archive ? Precedence::a : Precedence::b;
  }
  const Origin& first = origin_of(a);
  const Origin& second = origin_of(b);
  const auto came_before = [](const Origin& earlier, const Origin& later) {
    const std::optional<Timestamp>& there_by = earlier.received ? earlier.received : earlier.seen;
    return there_by && later.received && *there_by < *later.received;
  };
  if (came_before(first, second)) {
    return Precedence::a;
  }
  return came_before(second, first) ? Precedence::b : Precedence::unknown;
}

}  // namespace twinprint
