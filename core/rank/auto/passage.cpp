#include "core/rank/auto/passage.hpp"

#include <algorithm>
#include <utility>

#include <boost/unordered/unordered_flat_map.hpp>

#include "core/util/intersection.hpp"

namespace twinprint {

double longest_scarce_passage(const ClassIndex& index, VersionId a, View view, const WeighedView& of_a,
                              const WeighedView& of_b) {
  constexpr double cost_of_unshared_gram = 2;
  boost::unordered_flat_map<std::uint32_t, bool> counts_by_shared_gram;
  std::vector<std::uint32_t> room(of_a.grams.size());
  for (const std::uint32_t place : common_places(of_a.grams, of_b.grams, room)) {
    counts_by_shared_gram.emplace(of_a.grams[place], Scales::is_scarce(of_a.holders[place]));
  }

  double best = 0;
  std::vector<std::uint32_t> grams;
  for (const DocumentId document : index.roll().versions()[a].documents) {
    grams.clear();
    append_grams(index.profile(document), view, grams);
    double passage = 0;
    for (const std::uint32_t gram : grams) {
      const auto shared = counts_by_shared_gram.find(gram);
      if (shared == counts_by_shared_gram.end()) {
        passage = std::max(0.0, passage - cost_of_unshared_gram);
      } else if (std::exchange(shared->second, false)) {
        best = std::max(best, ++passage);
      }
    }
  }
  return best;
}

}  // namespace twinprint
