#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <boost/container/small_vector.hpp>
#include <boost/unordered/unordered_flat_map.hpp>

#include "core/rank/profile.hpp"
#include "core/rank/register.hpp"

namespace twinprint {

/// A fingerprint of a member, and the earliest of their versions that had it.
struct Holding {
  std::uint64_t hash = 0;
  VersionId since = 0;
};

/// One method's inverted index: who holds which fingerprint, in any version. Updated in place.
class ClassIndex {
 public:
  explicit ClassIndex(const Register& members) : m_register(members) {}

  /// Takes in the register's new documents, whose profiles are given in order, and its new versions.
  void catch_up(std::vector<Profile> new_profiles);

  const Register& roll() const { return m_register; }
  std::size_t document_count() const { return m_profiles.size(); }
  std::size_t version_count() const { return m_version_count; }
  /// How many members have any fingerprint.
  std::uint32_t class_size() const { return m_class_size; }
  const Profile& profile(DocumentId document) const { return m_profiles[document]; }

  std::span<const MemberId> holders(std::uint64_t hash) const;
  std::uint32_t holders_of_text(std::uint32_t hash) const;
  /// How much a shared fingerprint says: more, the fewer hold it. Whole numbers, so sums do not depend on order.
  std::uint32_t weight(std::size_t holders) const;

  /// By ascending hash.
  std::span<const Holding> holdings(MemberId member) const { return m_members[member].fingerprints; }
  /// The member's holding of a fingerprint, or null.
  const Holding* find_holding(MemberId member, std::uint64_t hash) const;
  /// The distinct fingerprints of a version, ascending.
  std::vector<std::uint64_t> hashes_of(VersionId version) const;

 private:
  struct MemberEntry {
    std::vector<Holding> fingerprints;
    std::vector<std::uint32_t> texts;
    std::vector<DocumentId> documents;
  };
  struct Additions {
    std::vector<std::uint64_t> fingerprints;
    std::vector<std::uint32_t> texts;
  };

  Additions extend_member(MemberId member, std::span<const VersionId> versions);

  const Register& m_register;
  std::vector<Profile> m_profiles;
  std::vector<MemberEntry> m_members;
  boost::unordered_flat_map<std::uint64_t, boost::container::small_vector<MemberId, 2>> m_holders;
  boost::unordered_flat_map<std::uint32_t, std::uint32_t> m_text_holders;
  std::size_t m_version_count = 0;
  std::uint32_t m_class_size = 0;
};

/// A member with the versions that are new to an index, oldest first.
struct Arrivals {
  MemberId member = 0;
  std::span<const VersionId> versions;
};

/// The register's versions from `first` on, by member.
std::vector<Arrivals> arrivals_since(const Register& roll, std::size_t first);

}  // namespace twinprint
