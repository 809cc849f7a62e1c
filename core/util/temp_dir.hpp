#pragma once

#include <filesystem>

namespace twinprint {

/// A new private folder, removed with its content on destruction. Throws Error when it cannot be made.
class TempDir {
 public:
  explicit TempDir(const std::filesystem::path& parent = std::filesystem::temp_directory_path());
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  const std::filesystem::path& path() const { return m_path; }
  std::filesystem::path operator/(const std::filesystem::path& relative) const { return m_path / relative; }

 private:
  std::filesystem::path m_path;
};

}  // namespace twinprint
