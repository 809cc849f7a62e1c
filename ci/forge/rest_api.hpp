#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <boost/json/value.hpp>

#include "ci/forge/paced_client.hpp"

namespace twinprint {

/// Gives the token to send. `refused` is one that the forge has just turned down, or empty.
using TokenSource = std::function<std::string(const std::string& refused)>;

/// Reads forge.token anew each time, so that it can be replaced while the daemon runs.
TokenSource configured_token(const ForgeSettings& settings);

/// A forge's JSON API. The token goes to the API's own origin and nowhere else, whatever a redirect or a link says.
/// Paths begin with a slash. Thread-safe; throws ForgeError.
class RestApi {
 public:
  RestApi(const ForgeSettings& settings, const ForgeOptions& options, TokenSource token);

  /// For a request that does no harm when repeated, which it is a few times if the server fails.
  boost::json::value query(const std::string& path, const std::string& method = "GET",
                           const boost::json::value& body = {});

  /// The items of every page. `pointer` says where in a page they are.
  std::vector<boost::json::value> query_pages(const std::string& path, std::string_view pointer = "");

  /// Never repeats a request that may have taken effect.
  boost::json::value write(const std::string& method, const std::string& path, const boost::json::value& body);

 private:
  HttpReply send_with_retries(const HttpRequest& request);
  HttpReply send(HttpRequest request, RequestCost cost);
  std::string follow(const std::string& from, const std::string& to) const;

  ForgeKind m_kind;
  std::string m_base;
  ForgeOptions m_options;
  TokenSource m_token;
  PacedClient m_client;
};

}  // namespace twinprint
