#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/rank/class_index.hpp"
#include "core/rank/lazy_table.hpp"
#include "core/rank/marked_document.hpp"

namespace twinprint {

/// Loads documents by DocumentId, as they are needed.
using Shelf = LazyTable<MarkedDocument>;

/// Compares versions against the class as it stands, and caches what it works out. Thread-safe; it must not be used
/// after the class has changed. A TokenSpan's file is an index into the version's files.
class Judge {
 public:
  virtual ~Judge() = default;

  /// As compare(), but it may leave out the matches and the shares.
  virtual Comparison score(VersionId a, VersionId b) const = 0;
  virtual Comparison compare(VersionId a, VersionId b) const = 0;
  virtual std::vector<TokenMatch> within(VersionId version) const = 0;
  /// What counts towards no score.
  virtual std::span<const TokenMark> marks(DocumentId document) const = 0;
  /// Whether the version has too little code of its own to be flagged, whatever its score.
  virtual bool too_small(VersionId version) const = 0;
};

/// A detector at work on a class.
class Method {
 public:
  virtual ~Method() = default;

  /// Names everything that profile() depends on, other than its arguments.
  virtual std::string scheme() const = 0;
  virtual std::optional<double> flag_threshold() const = 0;
  /// Leaves `texts` to the caller. Thread-safe.
  virtual Profile profile(const MarkedDocument& marked) const = 0;
  /// Hears of the versions that the index has just taken in.
  virtual void learn(const ClassIndex& index, std::span<const Arrivals> arrivals) = 0;
  virtual std::unique_ptr<const Judge> judge(const ClassIndex& index, const Shelf& shelf) const = 0;
};

}  // namespace twinprint
