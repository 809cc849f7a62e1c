#include "config/init.hpp"

#include <cerrno>
#include <string_view>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_example_course =
#include <course_example.inc>
    ;

}  // namespace

void write_example_course(const std::filesystem::path& file) {
  std::error_code ignored;
  std::filesystem::create_directories(file.parent_path(), ignored);
  const Descriptor output(::open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (!output && errno == EEXIST) {
    throw Error("{} exists, and is left as it is. Name another file with --config.", file.string());
  }
  if (!output ||
      ::write(output.get(), k_example_course.data(), k_example_course.size()) != std::ssize(k_example_course)) {
    const std::string cause = system_error_text();
    if (output) {
      std::filesystem::remove(file, ignored);
    }
    throw Error("cannot write {}: {}. Check that its folder is writable and has room.", file.string(), cause);
  }
}

}  // namespace twinprint
