#pragma once

#include <filesystem>

#include "config/course.hpp"
#include "core/util/file.hpp"

namespace twinprint {

/// What one daemon holds on disk while it runs: the lock on the store's folder, the spool and the listening socket.
/// All are private to its user, or open to `server.socket_group`.
class Premises {
 public:
  /// Replaces a socket that a dead daemon left. Throws Error if another daemon runs, or anything cannot be made.
  explicit Premises(const Course& course);
  Premises(const Premises&) = delete;
  Premises& operator=(const Premises&) = delete;
  ~Premises();

  const Descriptor& socket() const { return m_socket; }

  /// Takes the socket's name away, so that hooks spool their pushes at once.
  void close_door();

 private:
  Descriptor m_lock;
  Descriptor m_socket;
  std::filesystem::path m_socket_path;
};

}  // namespace twinprint
