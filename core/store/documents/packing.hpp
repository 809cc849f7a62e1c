#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// One zstd frame. Thread-safe.
std::string pack(std::string_view bytes);

/// The reverse; none for anything but a whole, sound frame. Memory follows the output, not what the frame claims.
std::optional<std::string> unpack(std::string_view frame);

}  // namespace twinprint
