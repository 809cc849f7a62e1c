#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/course.hpp"
#include "core/check/references.hpp"

namespace twinprint {

// From the course file to an assignment's store, rules, starter code and archives.

/// The SQLite file of an assignment.
std::filesystem::path store_file(const Course& course, const Assignment& assignment);

/// Holds the copies of repositories that are at a URL.
std::filesystem::path mirrors_folder(const Course& course);

/// Where the copy of a repository with this URL is kept. Only a fetch creates it.
std::filesystem::path mirror_path(const Course& course, std::string_view url);

/// Where a starter or an archive is read: at its own path, or from the mirror of its URL.
std::filesystem::path reference_path(const Course& course, const std::string& location);
/// The cause and the remedy when there is nothing at that path.
std::string_view absent_reference_text(std::string_view location);

Rules rules_of(const Course& course, const Assignment& assignment);
/// The assignment's deadline, and the others that it is compared with.
ReportScope report_scope(const Course& course, const Assignment& assignment);

/// Opens an assignment's store, which is created if need be, and calls take_in_references(). Throws Error.
/// An archive that cannot be read is tried again, and named, by the next call of that function.
std::shared_ptr<Checker> open_assignment(const Course& course, const Assignment& assignment);

}  // namespace twinprint
