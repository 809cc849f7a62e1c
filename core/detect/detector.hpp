#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/detect/comparison.hpp"
#include "core/index/file_spread.hpp"
#include "core/index/fingerprint_index.hpp"
#include "core/index/lazy_table.hpp"
#include "core/index/starter_code.hpp"
#include "core/model/settings.hpp"

namespace twinprint {

/// What a detector compares with. It outlives the Comparer.
struct ComparerInput {
  const FingerprintIndex& index;
  const LazyTable<MarkedDocument>& documents;  ///< By DocumentId, loaded as they are needed.
  const CountedDocuments& counted;             ///< The others have no token that is marked `own`.
  double common_share = 0;                     ///< Settings::common_share.
};

/// One detector's comparisons for one check or report, with a cache of what they have in common. Thread-safe; it must
/// not be used after the cohort has changed. A TokenSpan's file is an index into the version's files.
class Comparer {
 public:
  virtual ~Comparer() = default;

  /// It may leave out the matches and the shares.
  virtual Comparison score(VersionId a, VersionId b) const = 0;
  /// No less than score() gives, for a detector that can tell so at a much lower cost.
  virtual double highest_score(VersionId /*a*/, VersionId /*b*/) const { return 1; }
  /// Gives the matches and the shares, and may leave out the rest.
  virtual Comparison compare(VersionId a, VersionId b) const = 0;
  virtual std::vector<TokenMatch> within(VersionId version) const = 0;
  /// What counts towards no score.
  virtual std::span<const TokenMark> marks(DocumentId document) const = 0;
  /// Whether the version has too little code of its own to be flagged, whatever its score.
  virtual bool too_small(VersionId version) const = 0;
  /// Whether it has found that honest answers in this class are much alike.
  virtual bool task_has_one_natural_answer() const { return false; }
};

/// One way of finding similar code. catalog.hpp lists them all. Only learn() needs exclusive access.
class Detector {
 public:
  virtual ~Detector() = default;

  /// Names everything that profile() depends on, other than its argument. Stored profiles are keyed by it.
  virtual std::string scheme() const = 0;
  /// The score from which a pair is flagged; none for a detector that is never enough on its own.
  virtual std::optional<double> flag_threshold() const = 0;
  /// A report on a class with no more pairs than this scores them all, and not only the candidates.
  virtual std::size_t affordable_pairs() const = 0;
  /// What the index holds for a document. Leaves `texts` to the caller.
  virtual Profile profile(const MarkedDocument& marked) const = 0;
  /// Hears of the versions that the index has just taken in, for a detector that keeps more than the index does.
  virtual void learn(const FingerprintIndex& /*index*/, std::span<const AddedVersions> /*added*/) {}
  virtual std::unique_ptr<const Comparer> comparer(const ComparerInput& input) const = 0;
};

/// Throws Error for an unknown name or a bad parameter.
std::unique_ptr<Detector> make_detector(const DetectorChoice& choice);

}  // namespace twinprint
