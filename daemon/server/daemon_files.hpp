#pragma once

#include <filesystem>

#include "config/course.hpp"
#include "core/util/file.hpp"

namespace twinprint {

/// What one daemon holds on disk while it runs: the lock on the store's folder, the spool and the listening socket.
/// All are private to its user, or open to `server.socket_group`.
class DaemonFiles {
 public:
  /// Replaces a socket that a dead daemon left. Throws Error if another daemon runs, or anything cannot be made.
  explicit DaemonFiles(const Course& course);
  DaemonFiles(const DaemonFiles&) = delete;
  DaemonFiles& operator=(const DaemonFiles&) = delete;
  ~DaemonFiles();

  const Descriptor& socket() const { return m_socket; }

  /// Takes the socket's name away, so that hooks spool their pushes at once.
  void stop_accepting();

 private:
  Descriptor m_lock;
  Descriptor m_socket;
  std::filesystem::path m_socket_path;
};

}  // namespace twinprint
