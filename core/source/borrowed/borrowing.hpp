#pragma once

#include <string>
#include <string_view>

#include "core/source/skipped.hpp"

namespace twinprint {

/// Why a file or folder is taken for code that nobody in the class wrote.
struct Borrowing {
  std::string what;  ///< Such as "build output".
  std::string why;   ///< Such as "going by its name".
  Skipped::Reason reason = Skipped::Reason::excluded;

  Skipped listed_as(std::string_view path) const {
    return {.path = std::string(path),
            .reason = reason,
            .message = "left out by default (" + what + "), " + why + ". An include pattern brings it back.",
            .borrowed = true};
  }
};

}  // namespace twinprint
