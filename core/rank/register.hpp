#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/rank/finding.hpp"
#include "core/rank/snapshot.hpp"

namespace twinprint {

// Dense numbers in order of arrival. Results must not depend on them.
using MemberId = std::uint32_t;
using VersionId = std::uint32_t;
using DocumentId = std::uint32_t;

/// A student, team or archived submission.
struct Member {
  std::string name;  ///< As reports give it.
  Standing standing = Standing::student;
  std::vector<std::string> people;
  std::vector<VersionId> versions;  ///< Oldest first; never empty.
  VersionId latest = 0;             ///< The last one that was not refused, if there is any.
};

struct Version {
  MemberId member = 0;
  std::shared_ptr<const Snapshot> snapshot;
  std::vector<DocumentId> documents;  ///< One for each file of the snapshot.
  std::uint64_t digest = 0;           ///< Of the files' contents: an order that depends on no name.
};

/// Who handed in what. Starter code is not in it.
class Register {
 public:
  VersionId add(const HandIn& hand_in);

  const std::vector<Member>& members() const { return m_members; }
  const std::vector<Version>& versions() const { return m_versions; }
  const std::vector<DocumentKey>& documents() const { return m_documents; }
  const Member& member_of(VersionId version) const { return m_members[m_versions[version].member]; }
  const Origin& origin_of(VersionId version) const { return m_versions[version].snapshot->origin; }

  std::optional<MemberId> find_member(std::string_view name) const;
  /// The latest of the author's versions that has the same files.
  std::optional<VersionId> find_version(const HandIn& hand_in) const;

  /// False for two archives, and for two members with a person in common.
  bool may_pair(MemberId a, MemberId b) const;
  /// A total order of members that does not depend on the order of arrival, for breaking ties.
  bool sorts_before(MemberId a, MemberId b) const;
  /// Which of two members' versions reached the server first.
  Precedence precedence(VersionId a, VersionId b) const;

 private:
  std::vector<Member> m_members;
  std::vector<Version> m_versions;
  std::vector<DocumentKey> m_documents;
  std::map<std::string, MemberId, std::less<>> m_member_ids;
  std::map<DocumentKey, DocumentId> m_document_ids;
};

}  // namespace twinprint
