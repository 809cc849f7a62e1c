#include "core/detect/auto/class_grams.hpp"

#include <algorithm>

#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {

void ClassGrams::learn(const FingerprintIndex& index, std::span<const AddedVersions> added) {
  constexpr std::size_t submissions_at_once = 512;
  m_all_grams.resize(index.table().submissions().size());
  m_latest_grams.resize(index.table().submissions().size());
  while (!added.empty()) {
    std::vector<std::shared_ptr<const GramSets>> new_grams(std::min(submissions_at_once, added.size()));
    parallel_for(new_grams.size(), [&](std::size_t i) {
      keep_latest(index, added[i].submission);
      new_grams[i] = count_new_grams(index, added[i]);
    });
    parallel_for(k_views.size(), [&](std::size_t number) {
      const View view = k_views[number];
      for (const auto& grams : new_grams) {
        m_holders[view].count((*grams)[view]);
      }
    });
    added = added.subspan(new_grams.size());
  }
}

std::shared_ptr<const GramSets> ClassGrams::grams_of(const FingerprintIndex& index, VersionId version) const {
  const IndexedVersion& wanted = index.table().versions()[version];
  const LatestGrams& kept = m_latest_grams[wanted.submission];
  return kept.grams && kept.version == version ? kept.grams
                                               : std::make_shared<GramSets>(gram_sets_of(index, wanted.documents));
}

void ClassGrams::keep_latest(const FingerprintIndex& index, SubmissionId submission) {
  constexpr std::size_t fewest_tokens = 1500;
  const VersionId latest = index.table().submissions()[submission].latest;
  std::size_t tokens = 0;
  for (const DocumentId document : index.table().versions()[latest].documents) {
    tokens += index.profile(document).written.size();
  }
  m_latest_grams[submission] = {latest, tokens < fewest_tokens ? nullptr : grams_of(index, latest)};
}

std::shared_ptr<const GramSets> ClassGrams::count_new_grams(const FingerprintIndex& index, const AddedVersions& added) {
  const std::vector<IndexedVersion>& versions = index.table().versions();
  const std::vector<VersionId>& all = index.table().submissions()[added.submission].versions;
  if (all.size() == 1) {
    return grams_of(index, all.front());
  }
  AllGrams& all_grams = m_all_grams[added.submission];
  const auto extend_all_grams = [&](std::span<const VersionId> ids) {
    std::vector<DocumentId> documents;
    for (const VersionId id : ids) {
      documents.insert(documents.end(), versions[id].documents.begin(), versions[id].documents.end());
    }
    sort_unique(documents);
    GramSets grams = gram_sets_of(index, merge_in(all_grams.documents, documents));
    for (const View view : k_views) {
      grams[view] = merge_in(all_grams.grams[view], grams[view]);
    }
    return grams;
  };
  if (all.size() - added.versions.size() == 1) {
    extend_all_grams(std::span(all).first(1));  // Counted before, but not in the history.
  }
  return std::make_shared<GramSets>(extend_all_grams(added.versions));
}

}  // namespace twinprint
