#include <algorithm>
#include <map>
#include <tuple>

#include <boost/pending/disjoint_sets.hpp>

#include "core/explain/explain.hpp"

namespace twinprint {

std::vector<Cluster> find_clusters(const SubmissionTable& table, std::span<const ScoredPair> pairs) {
  boost::disjoint_sets_with_storage<> sets(table.submissions().size());
  std::map<std::size_t, double> best_flagged_score;
  for (const ScoredPair& pair : pairs) {
    if (pair.flagged) {
      const std::size_t a = table.versions()[pair.a].submission;
      const std::size_t b = table.versions()[pair.b].submission;
      sets.union_set(a, b);
      best_flagged_score[a] = std::max(best_flagged_score[a], pair.score);
      best_flagged_score[b] = std::max(best_flagged_score[b], pair.score);
    }
  }
  std::map<std::size_t, Cluster> by_root;
  for (const auto& [submission, score] : best_flagged_score) {
    Cluster& cluster = by_root[sets.find_set(submission)];
    cluster.members.push_back(table.submissions()[submission].name);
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
