#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace twinprint::client {

/// The command line, which `twinprint install` writes into the hooks from the course file.
struct Options {
  std::string command;
  std::string socket;
  std::string url;  ///< Used in place of the socket.
  std::string spool;
  std::string ca_file;
  std::string token_file;
  std::string token_variable;
  std::uint64_t deadline_milliseconds = 3'000;
  std::uint64_t file_bytes = 2U << 20U;   ///< No larger file is sent, but for what may hold code.
  std::uint64_t body_bytes = 64U << 20U;  ///< The most that the daemon takes.
  std::uint64_t name_depth = 1;           ///< How many of its path's last parts name a repository to a remote daemon.
  bool send_objects = false;

  bool remote() const { return !url.empty(); }
};

/// None for a command line that usage() does not describe.
std::optional<Options> parse_options(std::span<char* const> arguments);

std::string_view usage();

}  // namespace twinprint::client
