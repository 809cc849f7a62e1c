#pragma once

#include <vector>

#include "core/model/settings.hpp"
#include "tests/accuracy/fit.hpp"

namespace twinprint::accuracy {

// Each prints tables of docs/accuracy.md, as Markdown.

/// The constants that were fitted without each fold's tasks.
using FoldConstants = std::array<ScoreConstants, k_folds>;

/// Fits the constants on all tasks and without each fold, and compares the first with those that are built in.
FoldConstants print_fit(const std::vector<Task>& tasks);

void print_replays(const std::vector<Task>& tasks, const FoldConstants& folds);
void print_detectors(const std::vector<Task>& tasks, std::span<const DetectorInfo> detectors);

}  // namespace twinprint::accuracy
