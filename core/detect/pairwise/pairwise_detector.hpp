#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/detect/matching/code_sequence.hpp"
#include "core/detect/matching/side_text.hpp"
#include "core/model/settings.hpp"

namespace twinprint {

/// A detector that sees two submissions at a time, as all but `auto` do. Code that much of the class holds comes to it
/// marked as common. It reads documents into a CodeSequence, and winnows its fingerprints from that.
class PairwiseDetector : public Detector {
 public:
  struct Traits {
    std::string sequence;  ///< Names the reader and its version. Change it whenever the reader changes.
    Reader read;
    Winnowing winnowing;
    std::optional<double> flag_threshold;
  };

  explicit PairwiseDetector(Traits traits);

  std::string scheme() const override;
  std::optional<double> flag_threshold() const override { return m_traits.flag_threshold; }
  std::size_t affordable_pairs() const override { return 3'000; }
  Profile profile(const MarkedDocument& marked) const override;
  std::unique_ptr<const Comparer> comparer(const ComparerInput& input) const override;

  /// By ascending first token. Only submissions that share some are compared.
  virtual std::vector<Fingerprint> fingerprint(const Document& document) const;
  /// Compares all files of one side with all of the other. Its cost stays near linear, even on repetitive code.
  virtual Comparison compare(Side a, Side b) const = 0;
  /// The clones inside one submission. No match overlaps itself, and none is given in both directions.
  virtual std::vector<TokenMatch> within(Side files) const = 0;

 protected:
  SideText text_of(Side files) const { return {files, m_traits.read}; }
  Winnowing winnowing() const { return m_traits.winnowing; }

 private:
  Traits m_traits;
};

inline constexpr ParameterSpec k_min_tokens{"min-tokens", 50, 1, 10'000, true, "The fewest tokens in a clone"};
inline constexpr ParameterSpec k_min_lines{"min-lines", 5, 1, 10'000, true, "The fewest lines in a clone"};

/// The least that counts as a clone.
struct CloneSize {
  explicit CloneSize(const Parameters& parameters)
      : tokens(whole_parameter(parameters, "min-tokens")), lines(whole_parameter(parameters, "min-lines")) {}

  std::uint32_t tokens;
  std::uint32_t lines;
};

}  // namespace twinprint
