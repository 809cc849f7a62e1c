#pragma once

#include <cstdint>
#include <vector>

#include "core/detect/matching/code_sequence.hpp"
#include "core/detect/matching/shared_run.hpp"

namespace twinprint {

/// The characters of each line of code, trimmed, with one space for any white space inside it.
/// A line shorter than `width` is padded with spaces.
CodeSequence read_lines(const Document& document, std::uint32_t width);

/// The n-grams of a sequence, line by line: none spans a line break.
struct Ngrams {
  Ngrams(Codes text, std::uint32_t size);

  /// The part of the text that some n-grams cover.
  Stretch text_of(Stretch some) const { return {starts[some.first], starts[some.end - 1] + n}; }

  std::uint32_t n;
  std::vector<std::uint32_t> codes;  ///< A hash of each, or k_blocked.
  std::vector<std::uint32_t> starts;
};

}  // namespace twinprint
