#include "core/rank/clusters.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include <boost/pending/disjoint_sets.hpp>

namespace twinprint {

std::vector<Cluster> find_clusters(const Register& roll, std::span<const ScoredPair> pairs) {
  boost::disjoint_sets_with_storage<> sets(roll.members().size());
  std::map<std::size_t, double> best_flagged_score;
  for (const ScoredPair& pair : pairs) {
    if (pair.flagged) {
      const std::size_t a = roll.versions()[pair.a].member;
      const std::size_t b = roll.versions()[pair.b].member;
      sets.union_set(a, b);
      best_flagged_score[a] = std::max(best_flagged_score[a], pair.score);
      best_flagged_score[b] = std::max(best_flagged_score[b], pair.score);
    }
  }
  std::map<std::size_t, Cluster> by_root;
  for (const auto& [member, score] : best_flagged_score) {
    Cluster& cluster = by_root[sets.find_set(member)];
    cluster.members.push_back(roll.members()[member].name);
    cluster.best_score = std::max(cluster.best_score, score);
  }
  std::vector<Cluster> clusters;
  for (auto& [root, cluster] : by_root) {
    std::ranges::sort(cluster.members);
    clusters.push_back(std::move(cluster));
  }
  std::ranges::sort(clusters, {}, [](const Cluster& cluster) {
    return std::tuple(-std::ssize(cluster.members), -cluster.best_score, std::string_view(cluster.members.front()));
  });
  return clusters;
}

}  // namespace twinprint
