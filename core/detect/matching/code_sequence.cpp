#include "core/detect/matching/code_sequence.hpp"

#include <algorithm>

#include "core/fingerprint/fingerprint.hpp"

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

CodeSequence read_normalised(const Document& document) {
  CodeSequence sequence{.tokens = tokens_outside_imports(document)};
  sequence.codes.resize(sequence.tokens.size());
  std::ranges::transform(sequence.tokens, sequence.codes.begin(),
                         [&](std::uint32_t token) { return document.tokens[token].normalised(); });
  return sequence;
}

std::vector<Fingerprint> winnowed_fingerprints(const CodeSequence& sequence, Winnowing winnowing) {
  const std::vector<std::uint64_t> hashes = kgram_hashes(sequence.codes, winnowing.k);
  std::vector<Fingerprint> fingerprints;
  for (const std::uint32_t first : winnow(hashes, winnowing.w)) {
    fingerprints.push_back({hashes[first], sequence.tokens[first], sequence.tokens[first + winnowing.k - 1] + 1});
  }
  return fingerprints;
}

}  // namespace twinprint
