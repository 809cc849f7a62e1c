#include "core/detect/pairwise/pairwise_detector.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

namespace twinprint {
namespace {

// In a class of a few, every match is held by a large share of it. So few holders never make code common.
constexpr double k_most_holders_never_common = 3;

// Two remainders shorter than this, once starter and common code are set aside, agree by chance.
constexpr double k_fewest_own_tokens = 40;

// A student is told of no less than this, which is about twenty lines.
constexpr double k_fewest_tokens_to_tell = 150;

class PairwiseComparer final : public Comparer {
 public:
  PairwiseComparer(const PairwiseDetector& detector, const ComparerInput& input)
      : m_detector(detector),
        m_index(input.index),
        m_documents(input.documents),
        m_most_holders(std::max(k_most_holders_never_common, input.common_share * input.index.class_size())),
        m_marks([this](DocumentId document) { return mark_common(document); }) {}

  Comparison score(VersionId a, VersionId b) const override {
    Comparison comparison = compare(a, b);
    comparison.enough_rare_code =
        std::min(comparison.share_a * own_tokens(a), comparison.share_b * own_tokens(b)) >= k_fewest_tokens_to_tell;
    return comparison;
  }
  Comparison compare(VersionId a, VersionId b) const override { return m_detector.compare(side(a), side(b)); }
  std::vector<TokenMatch> within(VersionId version) const override { return m_detector.within(side(version)); }
  std::span<const TokenMark> marks(DocumentId document) const override { return m_marks[document]; }

  bool too_small(VersionId version) const override { return own_tokens(version) < k_fewest_own_tokens; }

 private:
  double own_tokens(VersionId version) const {
    std::ptrdiff_t count = 0;
    for (const DocumentId id : m_index.table().versions()[version].documents) {
      count += std::ranges::count(m_marks[id], TokenMark::own);
    }
    return static_cast<double>(count);
  }

  std::vector<ComparedFile> side(VersionId version) const {
    std::vector<ComparedFile> files;
    for (const DocumentId id : m_index.table().versions()[version].documents) {
      files.push_back({.document = &m_documents[id].document(), .marks = m_marks[id]});
    }
    return files;
  }

  /// A token is common when all the fingerprints over it are: an unusual use of everyday code still counts.
  std::vector<TokenMark> mark_common(DocumentId document) const {
    const std::span<const TokenMark> of_starter = m_documents[document].marks();
    std::vector marks(of_starter.begin(), of_starter.end());
    const auto remark = [&](bool of_common_fingerprints, TokenMark from, TokenMark to) {
      for (const Fingerprint& fingerprint : m_index.profile(document).fingerprints) {
        if ((static_cast<double>(m_index.holders(fingerprint.hash).size()) > m_most_holders) ==
            of_common_fingerprints) {
          std::replace(marks.begin() + fingerprint.first_token, marks.begin() + fingerprint.end_token, from, to);
        }
      }
    };
    remark(true, TokenMark::own, TokenMark::common);
    remark(false, TokenMark::common, TokenMark::own);
    return marks;
  }

  const PairwiseDetector& m_detector;
  const FingerprintIndex& m_index;
  const LazyTable<MarkedDocument>& m_documents;
  double m_most_holders;
  LazyTable<std::vector<TokenMark>> m_marks;
};

}  // namespace

PairwiseDetector::PairwiseDetector(Traits traits) : m_traits(std::move(traits)) {}

std::string PairwiseDetector::scheme() const {
  return fmt::format("{} k={} w={}", m_traits.sequence, m_traits.winnowing.k, m_traits.winnowing.w);
}

std::vector<Fingerprint> PairwiseDetector::fingerprint(const Document& document) const {
  return winnowed_fingerprints(m_traits.read(document), m_traits.winnowing);
}

Profile PairwiseDetector::profile(const MarkedDocument& marked) const {
  std::vector<Fingerprint> fingerprints = fingerprint(marked.document());
  std::erase_if(fingerprints, [&](const Fingerprint& print) {
    const auto covered = marked.marks().subspan(print.first_token, print.end_token - print.first_token);
    return 2 * std::ranges::count(covered, TokenMark::starter) > std::ssize(covered);
  });
  return {.fingerprints = std::move(fingerprints)};
}

std::unique_ptr<const Comparer> PairwiseDetector::comparer(const ComparerInput& input) const {
  return std::make_unique<PairwiseComparer>(*this, input);
}

}  // namespace twinprint
