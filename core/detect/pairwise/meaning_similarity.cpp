#include <algorithm>
#include <cstddef>
#include <limits>

#include "core/detect/pairwise/meaning.hpp"
#include "core/detect/pairwise/similarity.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

// The weights, in tenths, so that equal meanings come to exactly 1.
constexpr double k_whole = 10;

double graph_similarity(const Meaning& a, const Meaning& b) {
  constexpr double nodes = 6;
  constexpr double edges = 4;
  return (nodes * bag_similarity(a.nodes, b.nodes) + edges * sequence_similarity(a.edges, b.edges)) / k_whole;
}

double behaviour_similarity(const Meaning& a, const Meaning& b) {
  constexpr double control_flow = 4;
  constexpr double data_flow = 3;
  constexpr double calls = 2;
  constexpr double types = 1;
  return (control_flow * sequence_similarity(a.control_flow, b.control_flow) +
          data_flow * bag_similarity(a.data_flow, b.data_flow) + calls * bag_similarity(a.calls, b.calls) +
          types * bag_similarity(a.types, b.types)) /
         k_whole;
}

/// Adds a hash for each item of a sorted bag. Repeats are numbered, which makes the bag a set.
void add_features(std::vector<std::uint64_t>& features, Codes bag) {
  std::size_t first_equal = 0;
  for (std::size_t index = 0; index < bag.size(); ++index) {
    first_equal = bag[index] == bag[first_equal] ? first_equal : index;
    features.push_back(hash_append(bag[index], index - first_equal));
  }
}

}  // namespace

double meaning_similarity(const Meaning& a, const Meaning& b) {
  constexpr double graph = 6;
  constexpr double behaviour = 4;
  return (graph * graph_similarity(a, b) + behaviour * behaviour_similarity(a, b)) / k_whole;
}

std::vector<std::uint64_t> sketch_of(const Meaning& meaning) {
  // Features with a Jaccard similarity of 0.7 share a band 96 times in 100; at 0.3, 9 times.
  constexpr std::uint64_t bands = 12;
  constexpr std::uint64_t rows = 4;
  std::vector<std::uint64_t> features;
  add_features(features, meaning.nodes);
  add_features(features, meaning.calls);

  std::vector<std::uint64_t> sketch(bands);
  for (std::uint64_t seed = 0; seed < bands * rows; ++seed) {
    std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
    for (const std::uint64_t feature : features) {
      least = std::min(least, hash_append(seed, feature));
    }
    sketch[seed / rows] = hash_append(sketch[seed / rows], least);
  }
  return sketch;
}

}  // namespace twinprint
