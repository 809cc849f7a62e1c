#pragma once

#include <map>
#include <string>

#include "core/report/writer.hpp"

namespace twinprint {

// The JSON that the pages draw, safe inside a script element. page/types.d.ts gives its shapes.

/// The overview. Lists are cut so that it stays under 6 MB, and it says by how much.
std::string overview_data(const Report& report, const WriteOptions& options);

struct PairData {
  std::string pair;
  std::map<std::string, DocumentKey> files;  ///< The files that the pair shows, by their ids in it.
};

/// An explained finding, with its matches as spans of tokens.
PairData pair_data(const Finding& finding);

/// A file's text and tokens.
std::string file_data(const Document& document);

}  // namespace twinprint
