#include "tests/support/files.hpp"

#include <fstream>

#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint::test {

void write_file(const std::filesystem::path& path, std::string_view content) {
  std::filesystem::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!(file << content << std::flush)) {
    throw Error("cannot write {}: {}", path.string(), system_error_text());
  }
}

void write_files(const std::filesystem::path& root, const Files& files) {
  for (const auto& [path, content] : files) {
    write_file(root / path, content);
  }
}

std::filesystem::path source_path(const std::filesystem::path& relative) { return TWINPRINT_SOURCE_DIR / relative; }

std::string program_path(std::string_view name) { return std::filesystem::path(TWINPRINT_BINARY_DIR) / name; }

}  // namespace twinprint::test
