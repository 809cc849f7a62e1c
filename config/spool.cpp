#include "config/spool.hpp"

#include <algorithm>
#include <string>
#include <system_error>

namespace twinprint {

std::size_t count_notices(const std::filesystem::path& folder, std::string_view event) {
  std::error_code ignored;
  return std::ranges::count_if(std::filesystem::directory_iterator(folder, ignored), [&](const auto& entry) {
    const std::string name = entry.path().filename();
    return entry.is_regular_file(ignored) && !name.starts_with('.') && name.ends_with(event);
  });
}

}  // namespace twinprint
