#include "core/index/file_holders.hpp"

#include <algorithm>
#include <optional>
#include <ranges>
#include <set>

#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

/// A share of the larger of two files' fingerprints.
constexpr double k_nearly_unchanged = 0.7;

}  // namespace

FileHolders::FileHolders(const FingerprintIndex& index)
    : m_index(index),
      m_table(index.table()),
      m_hashes([this](DocumentId id) { return m_index.hashes_of(std::span(&id, 1)); }) {}

std::vector<SubmissionId> FileHolders::likely_holders(DocumentId document) const {
  constexpr std::size_t sampled = 16;
  // The lowest hashes are a fair sample, and nearly the same one for every holder.
  std::vector<std::uint64_t> sample;
  for (const Fingerprint& print : m_index.profile(document).fingerprints) {
    if (sample.size() < sampled || print.hash < sample.back()) {
      if (const auto place = std::ranges::lower_bound(sample, print.hash);
          place == sample.end() || *place != print.hash) {
        sample.insert(place, print.hash);
        sample.resize(std::min(sample.size(), sampled));
      }
    }
  }
  if (sample.size() < k_smallest_held_file) {
    return {};
  }
  // Whoever has half of the sample has one of its rarer half, so the longest lists need not be read.
  std::ranges::stable_sort(sample, {}, [&](std::uint64_t hash) { return m_index.holders(hash).size(); });
  std::vector<SubmissionId> likely;
  for (const std::uint64_t hash : sample | std::views::take(sample.size() / 2 + 1)) {
    std::ranges::copy(m_index.holders(hash), std::back_inserter(likely));
  }
  sort_unique(likely);
  std::erase_if(likely, [&](SubmissionId submission) {
    std::size_t lacking = 0;
    return std::ranges::any_of(sample, [&](std::uint64_t hash) {
      return m_index.find_fingerprint(submission, hash) == nullptr && 2 * ++lacking > sample.size();
    });
  });
  return likely;
}

std::vector<FileHolder> FileHolders::holders_among(DocumentId document, std::vector<SubmissionId> likely,
                                                   std::size_t most) const {
  const auto holder_in = [&](SubmissionId submission) -> std::optional<FileHolder> {
    std::set<DocumentId> tried;
    for (const VersionId version : m_table.submissions()[submission].versions | std::views::reverse) {
      const std::vector<DocumentId>& documents = m_table.versions()[version].documents;
      for (std::uint32_t file = 0; file < documents.size(); ++file) {
        if (tried.insert(documents[file]).second && likeness(document, documents[file]) >= k_nearly_unchanged) {
          return FileHolder{version, file};
        }
      }
    }
    return std::nullopt;
  };
  std::ranges::sort(likely, [&](SubmissionId a, SubmissionId b) { return m_table.sorts_before(a, b); });
  std::vector<FileHolder> found;
  for (auto next = likely.begin(); next != likely.end() && found.size() < most; ++next) {
    if (const std::optional<FileHolder> holder = holder_in(*next)) {
      found.push_back(*holder);
    }
  }
  return found;
}

double FileHolders::likeness(DocumentId a, DocumentId b) const {
  const std::size_t larger = std::max({m_hashes[a].size(), m_hashes[b].size(), std::size_t{1}});
  return static_cast<double>(count_common(m_hashes[a], m_hashes[b])) / static_cast<double>(larger);
}

}  // namespace twinprint
