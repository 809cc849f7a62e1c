#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

#include "core/util/file.hpp"

namespace twinprint {

/// The folder in which hooks leave notices, a file each. Thread-safe, but for wait().
class Spool {
 public:
  explicit Spool(std::filesystem::path folder);

  /// Oldest first.
  std::vector<std::string> names() const;

  /// None if it has gone meanwhile. Throws Error.
  std::optional<std::string> read(const std::string& name) const;

  /// Counts an attempt at a notice, and returns how many were begun and not ended. More than one means that the
  /// daemon died at it.
  std::uintmax_t begin_attempt(const std::string& name) const;
  void end_attempt(const std::string& name) const;

  void remove(const std::string& name) const;
  /// Moves a notice that cannot be taken in to the folder "set-aside", and logs why.
  void set_aside(const std::string& name, const std::string& reason) const;

  /// Returns when a notice has come since the last call, on a stop, or after `longest`.
  void wait(std::chrono::milliseconds longest, const std::stop_token& stop) const;

 private:
  std::filesystem::path attempts_file(const std::string& name) const { return m_folder / ("." + name + ".attempts"); }
  void watch() const;

  std::filesystem::path m_folder;
  Descriptor m_arrivals;
  Descriptor m_stopped;
};

}  // namespace twinprint
