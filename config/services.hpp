#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "config/secret.hpp"

namespace twinprint {

// The sections of the course file that set up the hook, the daemon and the sweep. Each member is named
// as its key is; docs/course-file.md describes them.

struct HookConfig {
  std::chrono::milliseconds deadline = std::chrono::seconds(3);
  std::string url;                ///< Of a daemon on another host; empty: the hook uses the socket.
  std::filesystem::path ca_file;  ///< Vouches for that daemon's certificate; empty: the system's authorities.
  std::optional<Secret> token;    ///< What a hook shows over the network.
  bool send_objects = false;      ///< Even over the socket, as for a daemon that runs as another user.
  std::filesystem::path spool;    ///< Keeps pushes while the daemon is down; by default "spool" in the store's folder.
};

struct ListenAddress {
  std::string host = "127.0.0.1";  ///< An IP address, without brackets.
  std::uint16_t port = 0;          ///< 0: any free one.

  bool operator==(const ListenAddress&) const = default;
};

struct ServerConfig {
  std::optional<ListenAddress> listen;    ///< None: the Unix socket alone.
  std::filesystem::path tls_certificate;  ///< Both or neither of these two are set.
  std::filesystem::path tls_key;
  std::string socket_group;  ///< May use the socket too; empty: it is private to the daemon's user.
  std::optional<Secret> staff_token;
  std::optional<Secret> metrics_token;
  std::uint64_t body_bytes = 64U << 20U;
  std::chrono::milliseconds request_time = std::chrono::seconds(30);
  std::uint64_t requests_per_minute = 60;  ///< For each repository.
  std::uint64_t queue_length = 1'000;
  std::uint64_t connections = 1'000;

  /// Whether it listens beyond loopback without TLS.
  bool is_exposed() const {
    return listen && tls_key.empty() && !listen->host.starts_with("127.") && listen->host != "::1";
  }
};

struct SweepConfig {
  /// When the daemon sweeps, counted from midnight in the course's time zone; none: it does not.
  std::optional<std::chrono::minutes> at;
  std::filesystem::path reports;  ///< By default "reports" in the store's folder.
  std::uint64_t fetches = 8;      ///< At once.
  std::chrono::milliseconds fetch_time = std::chrono::minutes(2);
};

}  // namespace twinprint
