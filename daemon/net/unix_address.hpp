#pragma once

#include <filesystem>

#include <sys/socket.h>
#include <sys/un.h>

#include "core/util/file.hpp"

namespace twinprint {

/// The address of a Unix socket. One holds about 100 bytes, so a longer path is reached through its folder's
/// descriptor, and is good only in this process and while this object lives.
class UnixAddress {
 public:
  /// Throws Error if even the file's own name is too long.
  explicit UnixAddress(const std::filesystem::path& path);

  const char* short_path() const { return m_address.sun_path; }
  const sockaddr* get() const { return reinterpret_cast<const sockaddr*>(&m_address); }

 private:
  Descriptor m_folder;
  sockaddr_un m_address{.sun_family = AF_UNIX};
};

}  // namespace twinprint
