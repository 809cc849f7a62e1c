#pragma once

#include <filesystem>
#include <memory>
#include <stop_token>
#include <string>
#include <vector>

#include "ci/forge/forge.hpp"
#include "config/course.hpp"

namespace twinprint {

/// Brings the store's copy of the repository at `url` up to date, within `sweep.fetch_time`, and returns its path.
/// `forge`, which may be null, lends its credentials to its own addresses. Threads and processes may call it at once.
/// Throws Error when the fetch fails, is late or is stopped.
std::filesystem::path fetch_mirror(const Course& course, const std::string& url, Forge* forge,
                                   const std::stop_token& stop = {});

/// Tries to add a commit that no ref leads to any more to a mirror that has been fetched. Not every server allows it.
void fetch_commit(const Course& course, const std::string& url, const std::string& commit, Forge* forge,
                  const std::stop_token& stop = {});

/// The client of the course's forge; null if it has none.
std::unique_ptr<Forge> forge_of(const Course& course, const std::stop_token& stop = {});

/// Fetches those of an assignment's starters and archives that are at a URL. Returns a sentence for each failure.
std::vector<std::string> fetch_references(const Course& course, const Assignment& assignment,
                                          const std::stop_token& stop = {});

/// The starters at a URL that have no mirror yet. No push is checked without them.
std::vector<std::string> unfetched_starters(const Course& course, const Assignment& assignment);

/// Fetches those. Returns a sentence for each failure.
std::vector<std::string> fetch_new_starters(const Course& course, const Assignment& assignment,
                                            const std::stop_token& stop = {});

}  // namespace twinprint
