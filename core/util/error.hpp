#pragma once

#include <stdexcept>
#include <utility>

#include <fmt/core.h>

namespace twinprint {

/// A failure that ends the current job. The message is for the user: it names the cause and then the remedy.
/// Trouble with a single file or submission is no Error; it is reported as Skipped and the job goes on.
class Error : public std::runtime_error {
 public:
  template <typename... Args>
  explicit Error(fmt::format_string<Args...> format, Args&&... args)
      : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

}  // namespace twinprint
