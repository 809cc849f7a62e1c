#pragma once

#include <string>
#include <string_view>

#include "core/rank/snapshot.hpp"

namespace twinprint {

inline constexpr std::string_view k_archive_prefix = "archive:";
inline constexpr std::string_view k_starter_prefix = "starter:";

/// The name under which reports and commands know an author: a student's own, any other behind its prefix.
inline std::string report_name(const Author& author) {
  if (author.standing == Standing::student) {
    return author.name;
  }
  return std::string(author.standing == Standing::archive ? k_archive_prefix : k_starter_prefix) + author.name;
}

}  // namespace twinprint
