#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "core/util/file.hpp"
#include "daemon/http/dispatcher.hpp"

namespace twinprint {

/// PEM files.
struct TlsFiles {
  std::filesystem::path certificate;
  std::filesystem::path key;
};

/// Speaks HTTP/1.1 on one listening socket, on a thread of its own, so that a flood from the network never delays the
/// Unix socket. A connection carries one request. This folder alone knows Asio and Beast.
class HttpServer {
 public:
  /// Serves a Unix socket that is listening already.
  HttpServer(const Dispatcher& dispatcher, const Descriptor& unix_socket);
  /// Listens on an IP address; port 0 takes any free one. Throws Error.
  HttpServer(const Dispatcher& dispatcher, const std::string& host, std::uint16_t port,
             const std::optional<TlsFiles>& tls);
  HttpServer(const HttpServer&) = delete;
  HttpServer& operator=(const HttpServer&) = delete;
  /// Gives responses that are ready a moment to leave. Stop the workers first.
  ~HttpServer();

  /// Such as "https://127.0.0.1:8443"; empty for a Unix socket.
  const std::string& url() const;

  /// Reads the certificate and key again, if there are any. Throws Error, and keeps the old ones.
  void reload_tls();

 private:
  struct State;
  std::unique_ptr<State> m_state;
};

}  // namespace twinprint
