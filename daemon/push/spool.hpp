#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "daemon/push/notice.hpp"

namespace twinprint {

/// The folder in which hooks leave notices, a file each. Making one touches nothing on disk. Thread-safe.
class Spool {
 public:
  explicit Spool(std::filesystem::path folder) : m_folder(std::move(folder)) {}

  const std::filesystem::path& folder() const { return m_folder; }
  /// Where set_aside() puts notices.
  Spool aside() const { return Spool(m_folder / "set-aside"); }

  /// Oldest first.
  std::vector<std::string> names() const;
  /// How many of them tell of a push that went unanswered.
  std::size_t unanswered_pushes() const;

  /// None if it has gone meanwhile. Throws Error if it cannot be read, or is no notice.
  std::optional<Notice> load(const std::string& name) const;

  /// Counts an attempt at a notice, and returns how many were begun and not ended. More than one means that the
  /// daemon died at it.
  std::uintmax_t begin_attempt(const std::string& name) const;
  void end_attempt(const std::string& name) const;

  /// Throws Error.
  void remove(const std::string& name) const;
  /// Moves away a notice that cannot be taken in, and logs why.
  void set_aside(const std::string& name, const std::string& reason) const;
  /// A hook that is killed while it writes leaves a draft, whose name starts with a dot.
  void remove_old_drafts() const;

 private:
  std::filesystem::path attempts_file(const std::string& name) const { return m_folder / ("." + name + ".attempts"); }

  std::filesystem::path m_folder;
};

}  // namespace twinprint
