#include "core/rank/pairwise_method.hpp"

#include <algorithm>

namespace twinprint {
namespace {

// In a class of a few, every match is held by a large share of it. So few holders never make code common.
constexpr double k_most_holders_never_common = 3;

// Two remainders shorter than this, once starter and common code are set aside, agree by chance.
constexpr std::ptrdiff_t k_fewest_own_tokens = 40;

class PairwiseJudge final : public Judge {
 public:
  PairwiseJudge(const Detector& detector, double common_share, const ClassIndex& index, const Shelf& shelf)
      : m_detector(detector),
        m_index(index),
        m_shelf(shelf),
        m_most_holders(std::max(k_most_holders_never_common, common_share * index.class_size())),
        m_marks([this](DocumentId document) { return mark_common(document); }) {}

  Comparison score(VersionId a, VersionId b) const override { return compare(a, b); }
  Comparison compare(VersionId a, VersionId b) const override { return m_detector.compare(side(a), side(b)); }
  std::vector<TokenMatch> within(VersionId version) const override { return m_detector.within(side(version)); }
  std::span<const TokenMark> marks(DocumentId document) const override { return m_marks[document]; }

  bool too_small(VersionId version) const override {
    std::ptrdiff_t own_tokens = 0;
    for (const DocumentId id : m_index.roll().versions()[version].documents) {
      own_tokens += std::ranges::count(m_marks[id], TokenMark::own);
    }
    return own_tokens < k_fewest_own_tokens;
  }

 private:
  std::vector<ComparedFile> side(VersionId version) const {
    std::vector<ComparedFile> files;
    for (const DocumentId id : m_index.roll().versions()[version].documents) {
      files.push_back({.document = &m_shelf[id].document(), .marks = m_marks[id]});
    }
    return files;
  }

  /// A token is common when all the fingerprints over it are: an unusual use of everyday code still counts.
  std::vector<TokenMark> mark_common(DocumentId document) const {
    const std::span<const TokenMark> of_starter = m_shelf[document].marks();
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

  const Detector& m_detector;
  const ClassIndex& m_index;
  const Shelf& m_shelf;
  double m_most_holders;
  LazyTable<std::vector<TokenMark>> m_marks;
};

class PairwiseMethod final : public Method {
 public:
  PairwiseMethod(std::unique_ptr<const Detector> detector, double common_share)
      : m_detector(std::move(detector)), m_common_share(common_share) {}

  std::string scheme() const override { return m_detector->scheme(); }
  std::optional<double> flag_threshold() const override { return m_detector->flag_threshold(); }

  Profile profile(const MarkedDocument& marked) const override {
    std::vector<Fingerprint> fingerprints = m_detector->fingerprint(marked.document());
    std::erase_if(fingerprints, [&](const Fingerprint& fingerprint) {
      const auto covered =
          marked.marks().subspan(fingerprint.first_token, fingerprint.end_token - fingerprint.first_token);
      return 2 * std::ranges::count(covered, TokenMark::starter) > std::ssize(covered);
    });
    return {.fingerprints = std::move(fingerprints)};
  }

  void learn(const ClassIndex& /*index*/, std::span<const Arrivals> /*arrivals*/) override {
    // The index holds all that this method needs to know about the class.
  }

  std::unique_ptr<const Judge> judge(const ClassIndex& index, const Shelf& shelf) const override {
    return std::make_unique<PairwiseJudge>(*m_detector, m_common_share, index, shelf);
  }

 private:
  std::unique_ptr<const Detector> m_detector;
  double m_common_share;
};

}  // namespace

std::unique_ptr<Method> make_pairwise_method(std::unique_ptr<const Detector> detector, double common_share) {
  return std::make_unique<PairwiseMethod>(std::move(detector), common_share);
}

}  // namespace twinprint
