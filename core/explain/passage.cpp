#include "core/explain/passage.hpp"

#include <boost/algorithm/searching/knuth_morris_pratt.hpp>

#include "core/fingerprint/fingerprint.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

std::vector<std::uint32_t> normalised_codes(std::span<const Token> tokens) {
  std::vector<std::uint32_t> codes(tokens.size());
  std::ranges::transform(tokens, codes.begin(), [](const Token& token) { return token.normalised(); });
  return codes;
}

std::vector<std::string_view> token_texts(const Document& document, std::span<const Token> tokens) {
  std::vector<std::string_view> texts(tokens.size());
  std::ranges::transform(tokens, texts.begin(), [&](const Token& token) { return document.text_of(token); });
  return texts;
}

/// In linear time, as a table of numbers repeats itself at every step.
template <typename Item>
bool has_in_a_row(const std::vector<Item>& all, const std::vector<Item>& wanted) {
  return boost::algorithm::knuth_morris_pratt_search(all.begin(), all.end(), wanted.begin(), wanted.end()).first !=
         all.end();
}

}  // namespace

std::vector<std::uint64_t> run_keys(std::span<const Token> tokens, std::size_t length) {
  return kgram_hashes(normalised_codes(tokens), length);
}

std::vector<std::uint64_t> spelling_keys(const Document& document, std::span<const Token> tokens) {
  std::vector<std::uint64_t> keys(tokens.size());
  std::ranges::transform(tokens, keys.begin(), [&](const Token& token) { return hash_bytes(document.text_of(token)); });
  return keys;
}

Passage::Passage(const Document& document, std::span<const Token> tokens)
    : m_document(document), m_tokens(tokens), m_runs(run_keys(tokens)) {
  for (std::uint32_t first = 0; first < m_runs.size(); ++first) {
    m_starts[m_runs[first]].push_back(first);
  }
}

bool Passage::is_spelled_in(const Document& other) const {
  return has_in_a_row(token_texts(other, other.tokens), token_texts(m_document, m_tokens));
}

bool Passage::is_in(const Document& other) const {
  return has_in_a_row(normalised_codes(other.tokens), normalised_codes(m_tokens));
}

bool Passage::is_mostly_in(const Document& other) const {
  const std::vector<std::uint64_t> offered = run_keys(other.tokens);
  std::vector<bool> is_there(m_runs.size());
  for (std::size_t place = 0; place < offered.size(); ++place) {
    const auto starts = m_starts.find(offered[place]);
    if (starts == m_starts.end() || is_there[starts->second.front()]) {
      continue;
    }
    const auto run = std::span(other.tokens).subspan(place, k_run_of_a_match);
    for (const std::uint32_t first : starts->second) {
      is_there[first] = is_there[first] || std::ranges::equal(m_tokens.subspan(first, k_run_of_a_match), run, {},
                                                              &Token::normalised, &Token::normalised);
    }
  }
  RunCoverage coverage;
  for (std::uint32_t first = 0; first < is_there.size(); ++first) {
    if (is_there[first]) {
      coverage.add(first);
    }
  }
  return coverage.is_most_of(m_tokens.size());
}

}  // namespace twinprint
