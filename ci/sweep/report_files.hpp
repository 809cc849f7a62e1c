#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "config/course.hpp"
#include "core/report/writer.hpp"

// The files that a sweep leaves for staff in `sweep.reports`.
namespace twinprint {

std::filesystem::path report_file(const Course& course, const Assignment& assignment, Format format);
std::filesystem::path summary_file(const Course& course, const Assignment& assignment);

/// Every file that a sweep of the assignment can have written, whether it is there or not.
std::vector<std::filesystem::path> possible_report_files(const Course& course, const Assignment& assignment);

/// Writes one of them, private to this user as its folder is. Throws Error.
void write_report_file(const std::filesystem::path& file, std::string_view content);

}  // namespace twinprint
