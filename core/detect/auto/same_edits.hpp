#pragma once

#include <span>
#include <vector>

#include "core/detect/auto/alignment.hpp"

namespace twinprint {

/// For each word of the files' own code, in order, whether the other side has the whole stretch between two breaks that
/// it lies in, amid the same code. This finds the edits to starter code that are too short to tile, also renamed ones.
std::vector<bool> words_in_same_edits(std::span<const AlignedFile> own, std::span<const AlignedFile> other);

}  // namespace twinprint
