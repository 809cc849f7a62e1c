#pragma once

#include <filesystem>
#include <stop_token>
#include <string>
#include <vector>

#include "config/course.hpp"

namespace twinprint {

class Forge;

/// Brings the store's copy of the repository at `url` up to date, within `sweep.fetch_time`, and returns its path.
/// `forge`, which may be null, lends its credentials to its own addresses. Threads and processes may call it at once.
/// Throws Error when the fetch fails, is late or is stopped.
std::filesystem::path fetch_mirror(const Course& course, const std::string& url, Forge* forge,
                                   const std::stop_token& stop = {});

/// Fetches those of an assignment's starters and archives that are at a URL. Returns a sentence for each failure.
std::vector<std::string> fetch_references(const Course& course, const Assignment& assignment,
                                          const std::stop_token& stop = {});

}  // namespace twinprint
