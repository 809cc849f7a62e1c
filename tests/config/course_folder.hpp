#pragma once

#include <string>

#include "config/course.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

/// The message of the Error that a call throws; empty if it throws none.
inline std::string error_from(const auto& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

/// A temporary folder with a course file.
class CourseFolder : public TempDir {
 public:
  Course load(std::string_view yaml) const {
    write_file(*this / "course.yml", yaml);
    return load_course(*this / "course.yml");
  }

  /// Without the folder's path.
  std::string mistake_in(std::string_view yaml) const {
    const std::string message = error_from([&] { load(yaml); });
    return message.starts_with(path().string()) ? message.substr(path().string().size() + 1) : message;
  }
};

/// ASCII as UTF-16, little-endian and with its mark, as Windows saves "Unicode" text.
inline std::string as_windows_unicode(std::string_view ascii) {
  std::string bytes = "\xff\xfe";
  for (const char letter : ascii) {
    bytes += letter == '\n' ? std::string("\r\0\n\0", 4) : std::string{letter, '\0'};
  }
  return bytes;
}

}  // namespace twinprint::test
