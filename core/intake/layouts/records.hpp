#pragma once

#include <vector>

#include "core/intake/layouts/layout.hpp"

namespace twinprint {

// Each is a Layout::RecordReader.

/// Takes the assignment's title off the ids, and adds the names. Both may hold underscores, so only a receipt is sure.
bool read_blackboard_receipts(const Place& place, const Layout& layout, std::vector<Label>& labels);

/// Adds each submission's submitters and time.
bool read_gradescope_metadata(const Place& place, const Layout& layout, std::vector<Label>& labels);

/// Labels the files that the index lists, wherever the export's options put them.
bool read_dodona_info(const Place& place, const Layout& layout, std::vector<Label>& labels);

}  // namespace twinprint
