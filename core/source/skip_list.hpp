#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <tuple>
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

  /// By reason, whether they are borrowed, and whether they are data, which must not crowd out what could be an answer.
  std::map<std::tuple<Skipped::Reason, bool, bool>, Listing> m_listings;
};

}  // namespace twinprint
