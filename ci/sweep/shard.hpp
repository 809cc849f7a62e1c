#pragma once

#include <cstdint>
#include <string_view>

#include "config/course.hpp"

namespace twinprint {

/// One of `count` shares of a course's assignments, numbered from 1.
struct Shard {
  std::uint64_t number = 1;
  std::uint64_t count = 1;

  /// Reads "2/8". Throws Error.
  static Shard parse(std::string_view text);
  /// Depends on the name alone, so adding an assignment moves no other. Those that `compare_with` joins go where the
  /// first of them goes, so that a shard needs no other shard's stores.
  bool holds(const Course& course, const Assignment& assignment) const;
};

}  // namespace twinprint
