#include "tests/e2e/push/connection.hpp"

#include <array>

#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "core/util/error.hpp"

namespace twinprint::test {
namespace {

Descriptor new_socket(int family) { return Descriptor(::socket(family, SOCK_STREAM | SOCK_CLOEXEC, 0)); }

sockaddr_un unix_address(const std::filesystem::path& path) {
  sockaddr_un address{.sun_family = AF_UNIX};
  path.string().copy(address.sun_path, sizeof address.sun_path - 1);
  return address;
}

sockaddr_in loopback_address(std::uint16_t port) {
  return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

/// `call` is connect or bind.
void attach(const auto& call, const Descriptor& socket, const auto& address) {
  if (call(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    throw Error("cannot connect or bind: {}", system_error_text());
  }
}

}  // namespace

Connection::Connection(const std::filesystem::path& unix_socket) : m_socket(new_socket(AF_UNIX)) {
  attach(::connect, m_socket, unix_address(unix_socket));
}

Connection::Connection(std::uint16_t port) : m_socket(new_socket(AF_INET)) {
  attach(::connect, m_socket, loopback_address(port));
}

void Connection::send(std::string_view bytes) const {
  ::send(m_socket.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
}

std::string Connection::receive() const {
  std::string bytes;
  std::array<char, 4096> buffer{};
  for (ssize_t count = 0; (count = ::recv(m_socket.get(), buffer.data(), buffer.size(), 0)) > 0;) {
    bytes.append(buffer.data(), static_cast<std::size_t>(count));
  }
  return bytes;
}

Descriptor listen_at(const std::filesystem::path& path) {
  std::filesystem::remove(path);
  Descriptor listening = new_socket(AF_UNIX);
  attach(::bind, listening, unix_address(path));
  ::listen(listening.get(), 1);
  return listening;
}

std::uint16_t free_port() {
  const Descriptor socket = new_socket(AF_INET);
  sockaddr_in address = loopback_address(0);
  attach(::bind, socket, address);
  socklen_t size = sizeof address;
  ::getsockname(socket.get(), reinterpret_cast<sockaddr*>(&address), &size);
  return ntohs(address.sin_port);
}

std::uint16_t port_of(const std::string& url) {
  return static_cast<std::uint16_t>(std::stoi(url.substr(url.rfind(':') + 1)));
}

}  // namespace twinprint::test
