#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/util/clock.hpp"

namespace twinprint {

/// Texts by name.
struct Fields : std::map<std::string, std::string, std::less<>> {
  using map::map;

  /// Empty if there is none.
  std::string get(std::string_view name) const;
};

/// Reads "a=1&b=x%20y": a query or a form. Of a repeated name the first counts.
Fields parse_form(std::string_view text);

enum class Channel { socket, network };

/// A request to the daemon. All of its text comes from the client.
struct Request {
  std::string method;
  std::string path;   ///< As sent, without the query.
  Fields parameters;  ///< The decoded segments for the route's `{name}`s.
  Fields query;
  Fields headers;  ///< Names are in lower case.
  std::string body;
  Channel channel = Channel::socket;
  std::string peer;    ///< The client's address; empty on the socket.
  Timestamp received;  ///< By the daemon's clock, once the whole request was in.
};

/// It is sent with `Cache-Control: no-store`.
struct Response {
  unsigned status = 200;
  std::string content_type = "text/plain; charset=utf-8";
  std::string body;
  std::vector<std::pair<std::string, std::string>> headers;
};

/// One printable line of plain text that names the cause and the remedy.
Response error_response(unsigned status, std::string_view message);

/// 429, with Retry-After.
Response too_many_requests(std::chrono::seconds wait);

}  // namespace twinprint
