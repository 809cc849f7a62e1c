#include "core/index/candidates.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace twinprint {
namespace {

// The cap on postings read for one query is the larger of these two.
constexpr std::size_t k_postings_per_candidate = 100;
constexpr std::size_t k_postings_per_fingerprint = 16;

/// Divides out size, as a cosine does, without favouring the tiniest submissions.
double nearness(std::uint64_t shared_weight, std::size_t fingerprints) {
  constexpr double padding = 20;
  return static_cast<double>(shared_weight) / std::sqrt(static_cast<double>(fingerprints) + padding);
}

/// The posting lists to read, rarest first.
std::vector<std::span<const SubmissionId>> rarest_lists(const FingerprintIndex& index, SubmissionId submission,
                                                        std::span<const std::uint64_t> hashes, std::size_t limit) {
  std::vector<std::span<const SubmissionId>> lists;
  for (const std::uint64_t hash : hashes) {
    const std::span<const SubmissionId> holders = index.holders(hash);
    if (holders.size() > 1 || (!holders.empty() && holders.front() != submission)) {
      lists.push_back(holders);
    }
  }
  std::ranges::stable_sort(lists, {}, &std::span<const SubmissionId>::size);
  const std::size_t budget = std::max(limit * k_postings_per_candidate, hashes.size() * k_postings_per_fingerprint);
  std::size_t taken = 0;
  for (std::size_t spent = 0; taken < lists.size() && spent < budget; ++taken) {
    spent += lists[taken].size();
  }
  lists.resize(taken);
  return lists;
}

}  // namespace

std::vector<SubmissionId> nearest_submissions(const FingerprintIndex& index, SubmissionId submission,
                                              std::span<const std::uint64_t> hashes, std::size_t limit) {
  const SubmissionTable& table = index.table();
  // All zero between calls, so that a query costs what it touches and not the size of the class.
  thread_local std::vector<std::uint64_t> shared;
  shared.resize(std::max(shared.size(), table.submissions().size()));

  std::vector<std::pair<double, SubmissionId>> touched;
  for (const std::span<const SubmissionId> holders : rarest_lists(index, submission, hashes, limit)) {
    const std::uint32_t weight = index.weight(holders.size());
    for (const SubmissionId holder : holders) {
      if (shared[holder] == 0) {
        touched.emplace_back(0, holder);
      }
      shared[holder] += weight;
    }
  }
  for (auto& [near, holder] : touched) {
    near = nearness(std::exchange(shared[holder], 0), index.fingerprints_of(holder).size());
  }

  const auto farther = [&](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first : table.sorts_before(b.second, a.second);
  };
  std::ranges::make_heap(touched, farther);
  std::vector<SubmissionId> nearest;
  for (; !touched.empty() && nearest.size() < limit; touched.pop_back()) {
    std::ranges::pop_heap(touched, farther);
    if (table.may_pair(submission, touched.back().second)) {
      nearest.push_back(touched.back().second);
    }
  }
  return nearest;
}

VersionId nearest_version(const FingerprintIndex& index, SubmissionId submission,
                          std::span<const std::uint64_t> hashes) {
  const Submission& holder = index.table().submissions()[submission];
  if (holder.versions.size() == 1) {
    return holder.latest;
  }
  boost::unordered_flat_map<std::uint64_t, std::uint32_t> weights;
  auto wanted = hashes.begin();
  for (const HeldFingerprint& held_print : index.fingerprints_of(submission)) {
    wanted = std::find_if(wanted, hashes.end(), [&](std::uint64_t hash) { return hash >= held_print.hash; });
    if (wanted != hashes.end() && *wanted == held_print.hash) {
      weights.emplace(held_print.hash, index.weight(index.holders(held_print.hash).size()));
    }
  }

  boost::unordered_flat_map<DocumentId, std::uint64_t> weight_of_document;
  VersionId best = holder.latest;
  double best_nearness = 0;
  for (const VersionId version : holder.versions) {
    std::uint64_t shared = 0;
    std::size_t size = 0;
    for (const DocumentId document : index.table().versions()[version].documents) {
      const std::vector<Fingerprint>& fingerprints = index.profile(document).fingerprints;
      const auto [known, is_new] = weight_of_document.emplace(document, 0);
      for (std::size_t i = 0; is_new && i < fingerprints.size(); ++i) {
        const auto found = weights.find(fingerprints[i].hash);
        known->second += found == weights.end() ? 0 : found->second;
      }
      shared += known->second;
      size += fingerprints.size();
    }
    if (const double near = nearness(shared, size); near >= best_nearness) {
      best = version;
      best_nearness = near;
    }
  }
  return best;
}

}  // namespace twinprint
