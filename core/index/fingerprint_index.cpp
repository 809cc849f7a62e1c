#include "core/index/fingerprint_index.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {

std::vector<AddedVersions> versions_added_since(const SubmissionTable& table, std::size_t first) {
  std::vector<AddedVersions> added;
  for (std::size_t version = first; version < table.versions().size(); ++version) {
    const SubmissionId submission = table.versions()[version].submission;
    const std::vector<VersionId>& all = table.submissions()[submission].versions;
    if (all.back() == version) {
      added.push_back({.submission = submission, .versions = {std::ranges::lower_bound(all, first), all.end()}});
    }
  }
  return added;
}

void FingerprintIndex::catch_up(std::vector<Profile> new_profiles) {
  std::ranges::move(new_profiles, std::back_inserter(m_profiles));
  m_submissions.resize(m_table.submissions().size());
  const std::vector<AddedVersions> added = versions_added_since(m_table, m_version_count);
  m_version_count = m_table.versions().size();

  std::vector<Additions> additions(added.size());
  parallel_for(added.size(),
               [&](std::size_t i) { additions[i] = extend_submission(added[i].submission, added[i].versions); });
  for (std::size_t i = 0; i < added.size(); ++i) {
    const std::vector<std::uint64_t>& new_hashes = additions[i].fingerprints;
    m_class_size += !new_hashes.empty() && new_hashes.size() == fingerprints_of(added[i].submission).size() ? 1 : 0;
    for (const std::uint64_t hash : new_hashes) {
      m_holders[hash].push_back(added[i].submission);
    }
    for (const std::uint32_t hash : additions[i].texts) {
      ++m_text_holders[hash];
    }
  }
}

FingerprintIndex::Additions FingerprintIndex::extend_submission(SubmissionId submission,
                                                                std::span<const VersionId> versions) {
  SubmissionEntry& entry = m_submissions[submission];
  // A push that waited for the daemon is added late, so the order of versions need not be that of their times.
  const auto earlier = [this](VersionId a, VersionId b) {
    return std::pair(m_table.origin_of(a).received, a) < std::pair(m_table.origin_of(b).received, b);
  };
  std::vector<HeldFingerprint> offered;
  std::vector<std::uint32_t> texts;
  for (const VersionId version : versions) {
    if (const std::size_t size = count_fingerprints(m_table.versions()[version].documents);
        size >= entry.largest_size) {
      entry.largest_version = version;
      entry.largest_size = size;
    }
    const bool in_order = std::ranges::none_of(m_table.submissions()[submission].versions, [&](VersionId other) {
      return other < version && earlier(version, other);
    });
    for (const DocumentId document : m_table.versions()[version].documents) {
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
  const auto by_hash_then_time = [&](const HeldFingerprint& a, const HeldFingerprint& b) {
    return a.hash != b.hash ? a.hash < b.hash : earlier(a.since, b.since);
  };
  std::ranges::sort(offered, by_hash_then_time);

  Additions additions;
  for (const HeldFingerprint& held_print : offered) {
    if (find_fingerprint(submission, held_print.hash) == nullptr &&
        (additions.fingerprints.empty() || additions.fingerprints.back() != held_print.hash)) {
      additions.fingerprints.push_back(held_print.hash);
    }
  }
  std::vector<HeldFingerprint> merged;
  merged.reserve(entry.fingerprints.size() + offered.size());
  std::ranges::merge(entry.fingerprints, offered, std::back_inserter(merged), by_hash_then_time);
  entry.fingerprints.assign(merged.begin(), std::ranges::unique(merged, {}, &HeldFingerprint::hash).begin());

  sort_unique(texts);
  additions.texts = merge_in(entry.texts, texts);
  return additions;
}

std::span<const SubmissionId> FingerprintIndex::holders(std::uint64_t hash) const {
  const auto found = m_holders.find(hash);
  return found == m_holders.end() ? std::span<const SubmissionId>{}
                                  : std::span(found->second.data(), found->second.size());
}

std::uint32_t FingerprintIndex::holders_of_text(std::uint32_t hash) const {
  const auto found = m_text_holders.find(hash);
  return found == m_text_holders.end() ? 0 : found->second;
}

std::uint32_t FingerprintIndex::weight(std::size_t holders) const {
  constexpr float resolution = 16;
  const float rarity = std::log(static_cast<float>(m_class_size + 1) / static_cast<float>(holders));
  return 1 + static_cast<std::uint32_t>(resolution * rarity * rarity);
}

const HeldFingerprint* FingerprintIndex::find_fingerprint(SubmissionId submission, std::uint64_t hash) const {
  const std::span<const HeldFingerprint> held = fingerprints_of(submission);
  const auto found = std::ranges::lower_bound(held, hash, {}, &HeldFingerprint::hash);
  return found != held.end() && found->hash == hash ? &*found : nullptr;
}

std::vector<std::uint64_t> FingerprintIndex::hashes_of(std::span<const DocumentId> documents) const {
  std::vector<std::uint64_t> hashes;
  for (const DocumentId document : documents) {
    for (const Fingerprint& fingerprint : m_profiles[document].fingerprints) {
      hashes.push_back(fingerprint.hash);
    }
  }
  sort_unique(hashes);
  return hashes;
}

std::size_t FingerprintIndex::count_fingerprints(std::span<const DocumentId> documents) const {
  std::size_t count = 0;
  for (const DocumentId document : documents) {
    count += m_profiles[document].fingerprints.size();
  }
  return count;
}

}  // namespace twinprint
