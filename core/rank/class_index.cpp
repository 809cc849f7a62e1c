#include "core/rank/class_index.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {

std::vector<Arrivals> arrivals_since(const Register& roll, std::size_t first) {
  std::vector<Arrivals> arrivals;
  for (std::size_t version = first; version < roll.versions().size(); ++version) {
    const MemberId member = roll.versions()[version].member;
    const std::vector<VersionId>& all = roll.members()[member].versions;
    if (all.back() == version) {
      arrivals.push_back({.member = member, .versions = {std::ranges::lower_bound(all, first), all.end()}});
    }
  }
  return arrivals;
}

void ClassIndex::catch_up(std::vector<Profile> new_profiles) {
  std::ranges::move(new_profiles, std::back_inserter(m_profiles));
  m_members.resize(m_register.members().size());
  const std::vector<Arrivals> arrivals = arrivals_since(m_register, m_version_count);
  m_version_count = m_register.versions().size();

  std::vector<Additions> additions(arrivals.size());
  parallel_for(arrivals.size(),
               [&](std::size_t i) { additions[i] = extend_member(arrivals[i].member, arrivals[i].versions); });
  for (std::size_t i = 0; i < arrivals.size(); ++i) {
    const std::vector<std::uint64_t>& added = additions[i].fingerprints;
    m_class_size += !added.empty() && added.size() == holdings(arrivals[i].member).size() ? 1 : 0;
    for (const std::uint64_t hash : added) {
      m_holders[hash].push_back(arrivals[i].member);
    }
    for (const std::uint32_t hash : additions[i].texts) {
      ++m_text_holders[hash];
    }
  }
}

ClassIndex::Additions ClassIndex::extend_member(MemberId member, std::span<const VersionId> versions) {
  MemberEntry& entry = m_members[member];
  // A push that waited for the daemon is added late, so the order of versions need not be that of their times.
  const auto earlier = [this](VersionId a, VersionId b) {
    return std::pair(m_register.origin_of(a).received, a) < std::pair(m_register.origin_of(b).received, b);
  };
  std::vector<Holding> offered;
  std::vector<std::uint32_t> texts;
  for (const VersionId version : versions) {
    const bool in_order = std::ranges::none_of(m_register.members()[member].versions, [&](VersionId other) {
      return other < version && earlier(version, other);
    });
    for (const DocumentId document : m_register.versions()[version].documents) {
      const auto place = std::ranges::lower_bound(entry.documents, document);
      if (place == entry.documents.end() || *place != document) {
        entry.documents.insert(place, document);
      } else if (in_order) {
        continue;
      }
      for (const Fingerprint& fingerprint : m_profiles[document].fingerprints) {
        offered.push_back({.hash = fingerprint.hash, .since = version});
      }
      texts.insert(texts.end(), m_profiles[document].texts.begin(), m_profiles[document].texts.end());
    }
  }
  const auto by_hash_then_time = [&](const Holding& a, const Holding& b) {
    return a.hash != b.hash ? a.hash < b.hash : earlier(a.since, b.since);
  };
  std::ranges::sort(offered, by_hash_then_time);

  Additions additions;
  for (const Holding& holding : offered) {
    if (find_holding(member, holding.hash) == nullptr &&
        (additions.fingerprints.empty() || additions.fingerprints.back() != holding.hash)) {
      additions.fingerprints.push_back(holding.hash);
    }
  }
  std::vector<Holding> merged;
  merged.reserve(entry.fingerprints.size() + offered.size());
  std::ranges::merge(entry.fingerprints, offered, std::back_inserter(merged), by_hash_then_time);
  entry.fingerprints.assign(merged.begin(), std::ranges::unique(merged, {}, &Holding::hash).begin());

  sort_unique(texts);
  additions.texts = merge_in(entry.texts, texts);
  return additions;
}

std::span<const MemberId> ClassIndex::holders(std::uint64_t hash) const {
  const auto found = m_holders.find(hash);
  return found == m_holders.end() ? std::span<const MemberId>{} : std::span(found->second.data(), found->second.size());
}

std::uint32_t ClassIndex::holders_of_text(std::uint32_t hash) const {
  const auto found = m_text_holders.find(hash);
  return found == m_text_holders.end() ? 0 : found->second;
}

std::uint32_t ClassIndex::weight(std::size_t holders) const {
  constexpr float resolution = 16;
  const float rarity = std::log(static_cast<float>(m_class_size + 1) / static_cast<float>(holders));
  return 1 + static_cast<std::uint32_t>(resolution * rarity * rarity);
}

const Holding* ClassIndex::find_holding(MemberId member, std::uint64_t hash) const {
  const std::span<const Holding> held = holdings(member);
  const auto found = std::ranges::lower_bound(held, hash, {}, &Holding::hash);
  return found != held.end() && found->hash == hash ? &*found : nullptr;
}

std::vector<std::uint64_t> ClassIndex::hashes_of(VersionId version) const {
  std::vector<std::uint64_t> hashes;
  for (const DocumentId document : m_register.versions()[version].documents) {
    for (const Fingerprint& fingerprint : m_profiles[document].fingerprints) {
      hashes.push_back(fingerprint.hash);
    }
  }
  sort_unique(hashes);
  return hashes;
}

}  // namespace twinprint
