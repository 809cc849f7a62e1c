#pragma once

#include <string>
#include <vector>

#include "core/source/skipped.hpp"

namespace twinprint {

struct RawFile {
  std::string path;  ///< Within the submission. A compressed folder counts as a folder: "extra.zip/src/Main.java".
  std::string bytes;

  bool operator==(const RawFile&) const = default;
};

/// One version of a submission as it was handed in: filtered and within the limits, but not yet decoded.
struct RawTree {
  std::vector<RawFile> files;  ///< By ascending path; no path twice.
  std::vector<Skipped> skipped;
  bool lacks_objects = false;  ///< A Git tree or blob that should have been read is absent; `skipped` names it.
  /// Source files that `skipped` lists as borrowed, or that lie in a folder that it does, as far as they are small and
  /// few. They count towards no score, and are only searched for a classmate's code. By ascending path.
  std::vector<RawFile> borrowed;
};

}  // namespace twinprint
