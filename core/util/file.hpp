#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace twinprint {

/// The whole file. Throws Error.
std::string read_file(const std::filesystem::path& path);

/// Creates or replaces the file in one step, durably: a reader or a crash sees the old content or the new.
/// Throws Error.
void replace_file(const std::filesystem::path& path, std::string_view content, std::filesystem::perms permissions);

/// Makes the folder and any that are missing above it, for their owner alone. Those that exist stay as they are.
std::error_code make_private_folders(const std::filesystem::path& folder);

/// Owns a file descriptor; negative means none.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : m_number(number) {}
  Descriptor(Descriptor&& other) noexcept;
  Descriptor& operator=(Descriptor&& other) noexcept;
  ~Descriptor();

  int get() const { return m_number; }
  explicit operator bool() const { return m_number >= 0; }

 private:
  int m_number;
};

/// The text of the current `errno`.
std::string system_error_text();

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
