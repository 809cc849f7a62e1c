#pragma once

#include <cstddef>
#include <functional>

namespace twinprint {

/// Calls `work` for each index below `count`, on all cores, and rethrows the first exception.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs `job`, inside which parallel_for uses at most `threads` threads; 0 means one a core.
void with_threads(unsigned threads, const std::function<void()>& job);

/// Hears how far a stage has come. May be called from several threads at once.
using ProgressListener = std::function<void(const char* stage, std::size_t done, std::size_t total)>;

}  // namespace twinprint
