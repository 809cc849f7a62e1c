#include "core/detect/auto/auto_detector.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/detect/auto/auto_comparer.hpp"
#include "core/detect/entries.hpp"
#include "core/fingerprint/fingerprint.hpp"

namespace twinprint {
namespace {

// Raise it when the canonical form, PackedToken, the character grams, the operations or the fingerprints change.
constexpr int k_auto_version = 4;

constexpr std::size_t k_fingerprint_gram = 10;
constexpr std::size_t k_fingerprint_window = 4;

class AutoDetector final : public Detector {
 public:
  explicit AutoDetector(const ScoreConstants& constants) : m_constants(constants) {}

  std::string scheme() const override { return fmt::format("auto/{}", k_auto_version); }
  std::optional<double> flag_threshold() const override { return k_auto_threshold; }
  std::size_t affordable_pairs() const override { return 12'000; }

  Profile profile(const MarkedDocument& marked) const override {
    OwnCode code = own_code_of(marked);
    const std::vector<std::uint64_t> hashes = kgram_hashes(shapes_of(code.words), k_fingerprint_gram);
    Profile profile;
    for (const std::uint32_t place : winnow(hashes, k_fingerprint_window)) {
      const TokenSpan span = origin_span(code, place, k_fingerprint_gram);
      profile.fingerprints.push_back({.hash = hashes[place], .first_token = span.first, .end_token = span.end});
    }
    std::ranges::stable_sort(profile.fingerprints, {}, &Fingerprint::first_token);
    profile.canonical = std::move(code.words);
    profile.written = written_words_of(marked);
    profile.character_grams = character_grams_of(marked);
    profile.operations = count_operations(marked);
    return profile;
  }

  void learn(const FingerprintIndex& index, std::span<const AddedVersions> added) override {
    m_class_grams.learn(index, added);
  }

  std::unique_ptr<const Comparer> comparer(const ComparerInput& input) const override {
    return std::make_unique<AutoComparer>(m_class_grams, m_constants, input);
  }

 private:
  ScoreConstants m_constants;
  ClassGrams m_class_grams;
};

}  // namespace

std::unique_ptr<Detector> make_auto_detector(const ScoreConstants& constants) {
  return std::make_unique<AutoDetector>(constants);
}

CatalogEntry auto_entry() {
  return {{.name = "auto", .summary = "Shared code that is rare in the class, through disguises"},
          [](const Parameters& /*none*/) { return make_auto_detector(); }};
}

}  // namespace twinprint
