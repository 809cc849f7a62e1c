#include "core/rank/auto/auto_method.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/fingerprint/rolling_hash.hpp"
#include "core/fingerprint/winnowing.hpp"
#include "core/rank/auto/alignment.hpp"
#include "core/rank/auto/as_written.hpp"
#include "core/rank/auto/gram_census.hpp"
#include "core/rank/auto/likeness.hpp"
#include "core/rank/auto/passage.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

// Raise it when the canonical form, PackedToken, the character grams or the fingerprints change.
constexpr int k_auto_version = 3;

constexpr std::size_t k_fingerprint_gram = 10;
constexpr std::size_t k_fingerprint_window = 4;

class AutoJudge final : public Judge {
 public:
  AutoJudge(const GramCensus& census, const ClassIndex& index, const Shelf& shelf)
      : m_index(index),
        m_shelf(shelf),
        m_scales(index, census),
        m_weighed([this](VersionId version) { return m_scales.weigh(version); }),
        m_code([&](DocumentId id) { return own_code_of(shelf[id]); }) {}

  Comparison score(VersionId a, VersionId b) const override {
    PairEvidence evidence{.class_size = m_index.class_size(), .a = m_weighed[a], .b = m_weighed[b]};
    for (const View view : k_views) {
      evidence.shared[view] = m_scales.shared(evidence.a[view], evidence.b[view]);
    }
    evidence.scarce_passage = [&](View view) {
      return std::max(longest_scarce_passage(m_index, a, view, evidence.a[view], evidence.b[view]),
                      longest_scarce_passage(m_index, b, view, evidence.b[view], evidence.a[view]));
    };
    return {.score = score_evidence(evidence)};
  }

  Comparison compare(VersionId a, VersionId b) const override {
    Comparison comparison = align(files_of(a), files_of(b));
    comparison.score = score(a, b).score;
    return comparison;
  }

  std::vector<TokenMatch> within(VersionId version) const override { return align_within(files_of(version)); }
  std::span<const TokenMark> marks(DocumentId document) const override { return m_shelf[document].marks(); }
  bool too_small(VersionId version) const override {
    return too_small_to_judge(m_index.class_size(), m_weighed[version]);
  }

 private:
  std::vector<AlignedFile> files_of(VersionId version) const {
    const std::vector<DocumentId>& ids = m_index.roll().versions()[version].documents;
    std::vector<AlignedFile> files(ids.size());
    parallel_for(ids.size(), [&](std::size_t i) { files[i] = {&m_shelf[ids[i]].document(), &m_code[ids[i]]}; });
    return files;
  }

  const ClassIndex& m_index;
  const Shelf& m_shelf;
  Scales m_scales;
  LazyTable<WeighedCode> m_weighed;
  LazyTable<OwnCode> m_code;
};

class AutoMethod final : public Method {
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

  void learn(const ClassIndex& index, std::span<const Arrivals> arrivals) override { m_census.learn(index, arrivals); }

  std::unique_ptr<const Judge> judge(const ClassIndex& index, const Shelf& shelf) const override {
    return std::make_unique<AutoJudge>(m_census, index, shelf);
  }

 private:
  GramCensus m_census;
};

}  // namespace

const DetectorInfo& auto_detector() {
  static const DetectorInfo info{.name = "auto", .summary = "Shared code that is rare in the class, through disguises"};
  return info;
}

std::unique_ptr<Method> make_auto_method() { return std::make_unique<AutoMethod>(); }

}  // namespace twinprint
