#pragma once

#include <filesystem>
#include <memory>

#include "config/course.hpp"
#include "core/check/checker.hpp"

namespace twinprint {

/// The SQLite file of an assignment.
std::filesystem::path store_file(const Course& course, const Assignment& assignment);

/// Where the copy of a repository with this URL is kept. Only a fetch creates it.
std::filesystem::path mirror_path(const Course& course, std::string_view url);

/// Opens an assignment's store, which is created if need be, and calls take_in_references(). Throws Error.
std::shared_ptr<Checker> open_assignment(const Course& course, const Assignment& assignment);

/// Takes in what is new of every version of the starter code, and of the archives. Cheap when nothing is. Those at a
/// URL are read from their mirrors, which `install` and the sweep fetch, so this never waits for a network.
/// Throws Error for a starter that cannot be read, as without it everybody would match.
void take_in_references(const Course& course, const Assignment& assignment, Checker& checker);

}  // namespace twinprint
