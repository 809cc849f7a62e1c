#include "core/detect/reading.hpp"

#include <algorithm>

#include "core/fingerprint/rolling_hash.hpp"
#include "core/fingerprint/winnowing.hpp"

namespace twinprint {

std::vector<std::uint32_t> tokens_outside_imports(const Document& document) {
  std::vector<std::uint32_t> kept;
  kept.reserve(document.tokens.size());
  std::uint32_t token = 0;
  const auto keep_until = [&](std::size_t end) {
    for (; token < end; ++token) {
      kept.push_back(token);
    }
  };
  for (const Node& node : document.nodes) {
    if (node.role == Role::import) {
      keep_until(node.first_token);
      token = std::max(token, node.end_token);
    }
  }
  keep_until(document.tokens.size());
  return kept;
}

Reading read_normalised(const Document& document) {
  Reading reading{.tokens = tokens_outside_imports(document)};
  reading.codes.resize(reading.tokens.size());
  std::ranges::transform(reading.tokens, reading.codes.begin(),
                         [&](std::uint32_t token) { return document.tokens[token].normalised(); });
  return reading;
}

std::vector<Fingerprint> winnowed_fingerprints(const Reading& reading, Winnowing winnowing) {
  const std::vector<std::uint64_t> hashes = kgram_hashes(reading.codes, winnowing.k);
  std::vector<Fingerprint> fingerprints;
  for (const std::uint32_t first : winnow(hashes, winnowing.w)) {
    fingerprints.push_back({hashes[first], reading.tokens[first], reading.tokens[first + winnowing.k - 1] + 1});
  }
  return fingerprints;
}

}  // namespace twinprint
