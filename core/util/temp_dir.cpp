#include "core/util/temp_dir.hpp"

#include <cstdlib>

#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {

TempDir::TempDir(const std::filesystem::path& parent) {
  std::string pattern = (parent / "twinprint-XXXXXX").string();
  if (::mkdtemp(pattern.data()) == nullptr) {
    throw Error("cannot make a temporary folder in {}: {}. Check that it is writable and has room.", parent.string(),
                system_error_text());
  }
  m_path = pattern;
}

TempDir::~TempDir() {
  std::error_code ignored;
  std::filesystem::remove_all(m_path, ignored);
}

}  // namespace twinprint
