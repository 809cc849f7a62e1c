#pragma once

#include <chrono>
#include <filesystem>
#include <stop_token>

#include "core/util/file.hpp"

namespace twinprint {

/// Waits for files that are renamed into a folder, as notices are into the spool. For one thread.
class FolderWatch {
 public:
  explicit FolderWatch(std::filesystem::path folder);

  /// Returns when a file has come since the last call, on a stop, or after `longest`. Where the folder cannot be
  /// watched, as when the system has no watches left, only the last two hold.
  void wait(std::chrono::milliseconds longest, const std::stop_token& stop) const;

 private:
  void watch() const;

  std::filesystem::path m_folder;
  Descriptor m_arrivals;
  Descriptor m_stopped;
};

}  // namespace twinprint
