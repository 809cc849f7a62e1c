#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include <curl/curl.h>

#include "core/util/c_handle.hpp"

namespace twinprint {

struct HttpRequest {
  std::string method = "GET";
  std::string url;
  std::vector<std::string> headers;  ///< Whole lines: "Accept: text/plain".
  std::string body;
  std::filesystem::path unix_socket;  ///< If set, it takes the place of the address's host.
};

struct HttpReply {
  long status = 0;
  std::map<std::string, std::string> headers;  ///< Names are in lower case.
  std::string body;

  /// Empty if there is none.
  std::string header(const std::string& name) const;
  bool succeeded() const { return status / 100 == 2; }
};

/// Speaks HTTP and HTTPS only, and follows no redirect. One thread at a time.
class HttpClient {
 public:
  /// An empty `ca_file` stands for the system's authorities.
  HttpClient(std::filesystem::path ca_file, std::chrono::milliseconds deadline, std::stop_token stop = {});

  /// Throws ForgeError (`unavailable`) when no whole reply has come by the deadline, or on a stop.
  HttpReply send(const HttpRequest& request);

 private:
  std::filesystem::path m_ca_file;
  std::chrono::milliseconds m_deadline;
  std::stop_token m_stop;
  CHandle<CURL, curl_easy_cleanup> m_handle;
};

/// The absolute form of `reference`, provided that it has the scheme, host and port of `base` and names no user.
std::optional<std::string> resolve_on_same_origin(const std::string& base, const std::string& reference);

/// The target that a Link header marks as the next page; empty on the last page.
std::string next_page_link(std::string_view header);

}  // namespace twinprint
