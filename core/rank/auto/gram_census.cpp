#include "core/rank/auto/gram_census.hpp"

#include <algorithm>

#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {

void GramCensus::learn(const ClassIndex& index, std::span<const Arrivals> arrivals) {
  constexpr std::size_t members_at_once = 512;
  m_histories.resize(index.roll().members().size());
  while (!arrivals.empty()) {
    std::vector<GramSets> added(std::min(members_at_once, arrivals.size()));
    parallel_for(added.size(), [&](std::size_t i) { added[i] = take_in(index, arrivals[i]); });
    parallel_for(k_views.size(), [&](std::size_t number) {
      const View view = k_views[number];
      for (const GramSets& grams : added) {
        m_holders[view].count(grams[view]);
      }
    });
    arrivals = arrivals.subspan(added.size());
  }
}

GramSets GramCensus::take_in(const ClassIndex& index, const Arrivals& arrivals) {
  const std::vector<Version>& versions = index.roll().versions();
  const std::vector<VersionId>& all = index.roll().members()[arrivals.member].versions;
  if (all.size() == 1) {
    return gram_sets_of(index, versions[all.front()].documents);
  }
  History& history = m_histories[arrivals.member];
  const auto extend_history = [&](std::span<const VersionId> ids) {
    std::vector<DocumentId> documents;
    for (const VersionId id : ids) {
      documents.insert(documents.end(), versions[id].documents.begin(), versions[id].documents.end());
    }
    sort_unique(documents);
    GramSets grams = gram_sets_of(index, merge_in(history.documents, documents));
    for (const View view : k_views) {
      grams[view] = merge_in(history.grams[view], grams[view]);
    }
    return grams;
  };
  if (all.size() - arrivals.versions.size() == 1) {
    extend_history(std::span(all).first(1));  // Counted before, but not kept.
  }
  return extend_history(arrivals.versions);
}

}  // namespace twinprint
