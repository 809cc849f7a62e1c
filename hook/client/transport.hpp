#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "hook/client/io.hpp"
#include "hook/client/options.hpp"

namespace twinprint::client {

constexpr std::string_view k_check_route = "/v1/hook/check";
constexpr std::string_view k_record_route = "/v1/hook/record";

struct Reply {
  std::uint64_t status = 0;
  std::string body;

  /// Whether the daemon, and not something in its place, took the request.
  bool succeeded() const;
  bool refuses_push() const;
  bool asks_for_objects() const;
  /// Whether sending the same again is pointless.
  bool failed_for_good() const;
  /// To be handed back once the pusher has seen message(); empty if there is nothing to see.
  std::string_view receipt() const;
  std::string_view message() const;
};

/// Posts to the daemon: by HTTP on its socket, or through curl. None unless a whole reply came in time.
std::optional<Reply> post(const Options& options, std::string_view route, std::string_view body, Deadline deadline);

}  // namespace twinprint::client
