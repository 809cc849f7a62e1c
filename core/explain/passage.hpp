#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <boost/unordered/unordered_flat_map.hpp>

#include "core/model/finding.hpp"

namespace twinprint {

/// A hash of each run of so many tokens, blind to names and values, by where it starts.
std::vector<std::uint64_t> run_keys(std::span<const Token> tokens, std::size_t length = k_run_of_a_match);

/// A hash of the text of each of these tokens of a document.
std::vector<std::uint64_t> spelling_keys(const Document& document, std::span<const Token> tokens);

/// Counts the tokens that some runs cover.
class RunCoverage {
 public:
  /// Runs come by ascending start.
  void add(std::uint32_t first) {
    const std::uint32_t end = first + k_run_of_a_match;
    m_tokens += end - std::max(first, m_end);
    m_end = end;
  }

  std::uint32_t tokens() const { return m_tokens; }
  bool is_most_of(std::size_t tokens) const { return m_tokens >= k_most_of_a_match * static_cast<double>(tokens); }

 private:
  std::uint32_t m_tokens = 0;
  std::uint32_t m_end = 0;
};

/// Some tokens in a row, to look for in documents. It borrows them and their document. Every answer rests on
/// comparing the tokens themselves.
class Passage {
 public:
  /// Requires at least one token.
  Passage(const Document& document, std::span<const Token> tokens);

  /// As run_keys(); empty for a passage that is shorter than a run.
  std::span<const std::uint64_t> runs() const { return m_runs; }

  // As Holder::Likeness defines them.
  bool is_spelled_in(const Document& other) const;
  bool is_in(const Document& other) const;
  bool is_mostly_in(const Document& other) const;

 private:
  const Document& m_document;
  std::span<const Token> m_tokens;
  std::vector<std::uint64_t> m_runs;
  boost::unordered_flat_map<std::uint64_t, std::vector<std::uint32_t>> m_starts;  ///< Of m_runs, by hash.
};

}  // namespace twinprint
