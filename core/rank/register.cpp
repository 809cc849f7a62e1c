#include "core/rank/register.hpp"

#include <algorithm>
#include <cstring>
#include <tuple>

#include "core/rank/report_name.hpp"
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

VersionId Register::add(const HandIn& hand_in) {
  const Author& author = hand_in.author;
  const auto [named, is_new] = m_member_ids.emplace(report_name(author), static_cast<MemberId>(m_members.size()));
  if (is_new) {
    m_members.push_back({.name = named->first, .standing = author.standing});
  }
  Member& member = m_members[named->second];
  member.people = author.people.empty() ? std::vector{author.name} : author.people;

  Version version{.member = named->second, .snapshot = hand_in.snapshot, .digest = digest_of(*hand_in.snapshot)};
  for (const SnapshotFile& file : hand_in.snapshot->files) {
    const auto [keyed, unseen] = m_document_ids.emplace(file.key, static_cast<DocumentId>(m_documents.size()));
    if (unseen) {
      m_documents.push_back(file.key);
    }
    version.documents.push_back(keyed->second);
  }
  const auto id = static_cast<VersionId>(m_versions.size());
  m_versions.push_back(std::move(version));
  member.versions.push_back(id);
  if (is_new || origin_of(id).fate != Fate::refused || origin_of(member.latest).fate == Fate::refused) {
    member.latest = id;
  }
  return id;
}

std::optional<MemberId> Register::find_member(std::string_view name) const {
  const auto found = m_member_ids.find(name);
  return found == m_member_ids.end() ? std::nullopt : std::optional(found->second);
}

std::optional<VersionId> Register::find_version(const HandIn& hand_in) const {
  const std::optional<MemberId> member = find_member(report_name(hand_in.author));
  if (!member) {
    return std::nullopt;
  }
  const std::vector<VersionId>& versions = m_members[*member].versions;
  const auto found = std::find_if(versions.rbegin(), versions.rend(), [&](VersionId version) {
    return m_versions[version].snapshot->files == hand_in.snapshot->files;
  });
  return found == versions.rend() ? std::nullopt : std::optional(*found);
}

bool Register::may_pair(MemberId a, MemberId b) const {
  const Member& first = m_members[a];
  const Member& second = m_members[b];
  return (first.standing == Standing::student || second.standing == Standing::student) &&
         std::ranges::find_first_of(first.people, second.people) == first.people.end();
}

bool Register::sorts_before(MemberId a, MemberId b) const {
  const auto key = [this](MemberId id) {
    return std::tie(m_versions[m_members[id].latest].digest, m_members[id].name);
  };
  return key(a) < key(b);
}

Precedence Register::precedence(VersionId a, VersionId b) const {
  if (member_of(a).standing != member_of(b).standing) {
    return member_of(a).standing == Standing::archive ? Precedence::a : Precedence::b;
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
