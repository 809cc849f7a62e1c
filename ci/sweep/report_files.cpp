#include "ci/sweep/report_files.hpp"

#include <string>

#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {

std::filesystem::path report_file(const Course& course, const Assignment& assignment, Format format) {
  return course.sweep.reports / (assignment.name + std::string(file_extension(format)));
}

std::filesystem::path summary_file(const Course& course, const Assignment& assignment) {
  return course.sweep.reports / (assignment.name + ".summary.txt");
}

std::vector<std::filesystem::path> possible_report_files(const Course& course, const Assignment& assignment) {
  std::vector files{summary_file(course, assignment)};
  for (const std::string& format : format_names()) {
    files.push_back(report_file(course, assignment, parse_format(format)));
  }
  return files;
}

void write_report_file(const std::filesystem::path& file, std::string_view content) {
  using std::filesystem::perms;
  if (const std::error_code failure = make_private_folders(file.parent_path())) {
    throw Error("cannot make the folder {}: {}. Name another with sweep.reports or --reports.",
                file.parent_path().string(), failure.message());
  }
  replace_file(file, content, perms::owner_read | perms::owner_write);
}

}  // namespace twinprint
