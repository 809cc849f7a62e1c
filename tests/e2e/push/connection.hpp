#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "core/util/file.hpp"

namespace twinprint::test {

/// A bare connection, for what curl will not send.
class Connection {
 public:
  explicit Connection(const std::filesystem::path& unix_socket);
  /// To a port of the loopback address.
  explicit Connection(std::uint16_t port);

  void send(std::string_view bytes) const;
  /// All that comes until the other side closes.
  std::string receive() const;

 private:
  Descriptor m_socket;
};

/// A listening Unix socket, in place of whatever has that path.
Descriptor listen_at(const std::filesystem::path& path);

/// A loopback port that was free a moment ago.
std::uint16_t free_port();

/// The port at the end of a URL.
std::uint16_t port_of(const std::string& url);

}  // namespace twinprint::test
