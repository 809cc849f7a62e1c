#pragma once

#include <cstddef>
#include <filesystem>
#include <string_view>

namespace twinprint {

/// How many notices of hooks lie in a folder of the spool; with `event`, such as "pre-receive", of that kind alone.
std::size_t count_notices(const std::filesystem::path& folder, std::string_view event = {});

}  // namespace twinprint
