#include <algorithm>

#include <fmt/core.h>

#include "core/detect/auto/alignment.hpp"
#include "core/detect/auto/class_grams.hpp"
#include "core/detect/auto/gram_weights.hpp"
#include "core/detect/auto/likeness.hpp"
#include "core/detect/auto/own_code.hpp"
#include "core/detect/entries.hpp"
#include "core/fingerprint/fingerprint.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

// Raise it when the canonical form, PackedToken, the character grams or the fingerprints change.
constexpr int k_auto_version = 3;

constexpr std::size_t k_fingerprint_gram = 10;
constexpr std::size_t k_fingerprint_window = 4;

class AutoComparer final : public Comparer {
 public:
  AutoComparer(const ClassGrams& class_grams, const ComparerInput& input)
      : m_index(input.index),
        m_documents(input.documents),
        m_weights(input.index, class_grams),
        m_weighed([this](VersionId version) { return m_weights.weigh(version); }),
        m_code([this](DocumentId id) { return own_code_of(m_documents[id]); }) {}

  Comparison score(VersionId a, VersionId b) const override {
    PairEvidence evidence{.class_size = m_index.class_size(), .a = m_weighed[a], .b = m_weighed[b]};
    for (const View view : k_views) {
      evidence.shared[view] = m_weights.shared(evidence.a[view], evidence.b[view]);
    }
    evidence.scarce_passage = [&](View view) {
      return std::max(longest_scarce_passage(m_index, a, view, evidence.a[view], evidence.b[view]),
                      longest_scarce_passage(m_index, b, view, evidence.b[view], evidence.a[view]));
    };
    constexpr double least_rare_logic = 40;
    return {.score = score_evidence(evidence),
            .enough_rare_code = evidence.shared[View::logic].plain >= least_rare_logic};
  }

  Comparison compare(VersionId a, VersionId b) const override { return align(files_of(a), files_of(b)); }

  std::vector<TokenMatch> within(VersionId version) const override { return align_within(files_of(version)); }
  std::span<const TokenMark> marks(DocumentId document) const override { return m_documents[document].marks(); }
  bool too_small(VersionId version) const override {
    return too_small_to_judge(m_index.class_size(), m_weighed[version]);
  }

 private:
  std::vector<AlignedFile> files_of(VersionId version) const {
    const std::vector<DocumentId>& ids = m_index.table().versions()[version].documents;
    std::vector<AlignedFile> files(ids.size());
    parallel_for(ids.size(), [&](std::size_t i) { files[i] = {&m_documents[ids[i]].document(), &m_code[ids[i]]}; });
    return files;
  }

  const FingerprintIndex& m_index;
  const LazyTable<MarkedDocument>& m_documents;
  GramWeights m_weights;
  LazyTable<WeighedCode> m_weighed;
  LazyTable<OwnCode> m_code;
};

/// The default detector. It takes candidates from winnowed fingerprints of the canonical form, scores a pair by the
/// n-grams that it shares, weighed by how rare they are in the class, and aligns the pair by tiling.
class AutoDetector final : public Detector {
 public:
  std::string scheme() const override { return fmt::format("auto/{}", k_auto_version); }
  std::optional<double> flag_threshold() const override { return k_auto_threshold; }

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
    return profile;
  }

  void learn(const FingerprintIndex& index, std::span<const AddedVersions> added) override {
    m_class_grams.learn(index, added);
  }

  std::unique_ptr<const Comparer> comparer(const ComparerInput& input) const override {
    return std::make_unique<AutoComparer>(m_class_grams, input);
  }

 private:
  ClassGrams m_class_grams;
};

}  // namespace

CatalogEntry auto_entry() {
  return {{.name = "auto", .summary = "Shared code that is rare in the class, through disguises"},
          [](const Parameters& /*none*/) -> std::unique_ptr<Detector> { return std::make_unique<AutoDetector>(); }};
}

}  // namespace twinprint
