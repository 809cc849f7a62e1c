#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace twinprint {

/// The SHA-256 of a file's bytes as handed in.
struct ContentId {
  std::array<std::uint8_t, 32> bytes{};

  static ContentId of(std::string_view content);
  std::string hex() const;

  auto operator<=>(const ContentId&) const = default;
};

}  // namespace twinprint
