#pragma once

#include <optional>
#include <string>

#include "core/check/checker.hpp"
#include "core/model/borrowed_code.hpp"

namespace twinprint {

/// A file of a stored submission, or some of its lines.
struct CodePlace {
  /// Whole lines; the columns are ignored.
  struct Lines {
    Position first;
    Position last;
  };

  std::string submission;  ///< As reports name it.
  std::string path;
  std::string sha256;  ///< Chooses among the versions of the file; empty: the last.
  std::optional<Lines> lines;
};

/// Lets everybody use the code at a place: it counts as starter code from now on. The time is filled in. Throws Error
/// if there is no such place, or too little code at it.
AllowedCode allow_code(Checker& checker, const CodePlace& place, Signature signature);

/// Throws Error unless code is allowed under that number.
void take_back_code(Checker& checker, std::int64_t number, Signature signature);

}  // namespace twinprint
