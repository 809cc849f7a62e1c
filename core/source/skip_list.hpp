#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/source/skipped.hpp"

namespace twinprint {

/// What a gate has turned away: each path once for each reason, and only so many of a kind.
class SkipList {
 public:
  /// False if there are too many, so that the item is only counted.
  bool add(Skipped item);

  /// Takes the items for which `is_dropped` holds off the list.
  void drop(const std::function<bool(const Skipped&)>& is_dropped);

  /// With a line for each kind that had too many.
  std::vector<Skipped> finish() &&;

 private:
  struct Listing {
    std::map<std::string, Skipped> by_path;
    std::uint64_t unlisted = 0;
  };

  std::map<std::pair<Skipped::Reason, bool>, Listing> m_listings;  ///< By reason, and whether they are borrowed.
};

}  // namespace twinprint
