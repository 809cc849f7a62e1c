#include "core/rank/auto/gram_census.hpp"

#include <algorithm>

#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {

void GramCensus::learn(const ClassIndex& index, std::span<const Arrivals> arrivals) {
  constexpr std::size_t members_at_once = 512;
  m_histories.resize(index.roll().members().size());
  m_kept.resize(index.roll().members().size());
  while (!arrivals.empty()) {
    std::vector<std::shared_ptr<const GramSets>> added(std::min(members_at_once, arrivals.size()));
    parallel_for(added.size(), [&](std::size_t i) {
      keep_latest(index, arrivals[i].member);
      added[i] = take_in(index, arrivals[i]);
    });
    parallel_for(k_views.size(), [&](std::size_t number) {
      const View view = k_views[number];
      for (const auto& grams : added) {
        m_holders[view].count((*grams)[view]);
      }
    });
    arrivals = arrivals.subspan(added.size());
  }
}

std::shared_ptr<const GramSets> GramCensus::grams_of(const ClassIndex& index, VersionId version) const {
  const Version& wanted = index.roll().versions()[version];
  const Kept& kept = m_kept[wanted.member];
  return kept.grams && kept.version == version ? kept.grams
                                               : std::make_shared<GramSets>(gram_sets_of(index, wanted.documents));
}

void GramCensus::keep_latest(const ClassIndex& index, MemberId member) {
  constexpr std::size_t fewest_tokens = 1500;
  const VersionId latest = index.roll().members()[member].latest;
  std::size_t tokens = 0;
  for (const DocumentId document : index.roll().versions()[latest].documents) {
    tokens += index.profile(document).written.size();
  }
  m_kept[member] = {latest, tokens < fewest_tokens ? nullptr : grams_of(index, latest)};
}

std::shared_ptr<const GramSets> GramCensus::take_in(const ClassIndex& index, const Arrivals& arrivals) {
  const std::vector<Version>& versions = index.roll().versions();
  const std::vector<VersionId>& all = index.roll().members()[arrivals.member].versions;
  if (all.size() == 1) {
    return grams_of(index, all.front());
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
    extend_history(std::span(all).first(1));  // Counted before, but not in the history.
  }
  return std::make_shared<GramSets>(extend_history(arrivals.versions));
}

}  // namespace twinprint
