#include "ci/forge/http_client.hpp"

#include <new>
#include <utility>

#include <boost/algorithm/string/predicate.hpp>
#include <curl/curl.h>

#include "ci/forge/forge_error.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/printable.hpp"
#include "core/util/text.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_longest_reply = 32U << 20U;

std::size_t append_to_reply(char* data, std::size_t /*one*/, std::size_t size, void* target) {
  auto& body = *static_cast<std::string*>(target);
  if (body.size() + size > k_longest_reply) {
    return 0;
  }
  body.append(data, size);
  return size;
}

int abort_on_stop(void* stop, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
  return static_cast<const std::stop_token*>(stop)->stop_requested() ? 1 : 0;
}

CHandle<curl_slist, curl_slist_free_all> header_list(const std::vector<std::string>& lines) {
  // An empty Expect keeps curl from waiting for leave to send a long body.
  CHandle<curl_slist, curl_slist_free_all> list(curl_slist_append(nullptr, "Expect:"));
  for (const std::string& line : lines) {
    if (!list || curl_slist_append(list.get(), line.c_str()) == nullptr) {
      throw std::bad_alloc();
    }
  }
  return list;
}

std::map<std::string, std::string> reply_headers(CURL* handle) {
  std::map<std::string, std::string> headers;
  curl_header* header = nullptr;
  while ((header = curl_easy_nextheader(handle, CURLH_HEADER, -1, header)) != nullptr) {
    std::string& value = headers[lower_case(header->name)];
    value += (value.empty() ? "" : ", ") + std::string(header->value);
  }
  return headers;
}

std::string url_part(CURLU* url, CURLUPart part, unsigned flags = 0) {
  char* text = nullptr;
  curl_url_get(url, part, &text, flags);
  const CHandle<char, curl_free> owner(text);
  return text == nullptr ? "" : text;
}

std::string origin_of(CURLU* url) {
  return url_part(url, CURLUPART_SCHEME) + "://" + url_part(url, CURLUPART_USER) + "@" + url_part(url, CURLUPART_HOST) +
         ":" + url_part(url, CURLUPART_PORT, CURLU_DEFAULT_PORT);
}

}  // namespace

std::string HttpReply::header(const std::string& name) const {
  const auto found = headers.find(name);
  return found == headers.end() ? "" : found->second;
}

HttpClient::HttpClient(std::filesystem::path ca_file, std::chrono::milliseconds deadline, std::stop_token stop)
    : m_ca_file(std::move(ca_file)), m_deadline(deadline), m_stop(std::move(stop)), m_handle(curl_easy_init()) {
  if (!m_handle) {
    throw std::bad_alloc();
  }
}

HttpReply HttpClient::send(const HttpRequest& request) {
  HttpReply reply;
  const auto headers = header_list(request.headers);
  CURL* handle = m_handle.get();
  curl_easy_reset(handle);
  curl_easy_setopt(handle, CURLOPT_URL, request.url.c_str());
  curl_easy_setopt(handle, CURLOPT_PROTOCOLS_STR, "http,https");
  curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers.get());
  curl_easy_setopt(handle, CURLOPT_USERAGENT, fmt::format("twinprint/{}", version()).c_str());
  curl_easy_setopt(handle, CURLOPT_ACCEPT_ENCODING, "");
  curl_easy_setopt(handle, CURLOPT_NOSIGNAL, 1L);
  curl_easy_setopt(handle, CURLOPT_TIMEOUT_MS, static_cast<long>(m_deadline.count()));
  curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, append_to_reply);
  curl_easy_setopt(handle, CURLOPT_WRITEDATA, &reply.body);
  curl_easy_setopt(handle, CURLOPT_NOPROGRESS, 0L);
  curl_easy_setopt(handle, CURLOPT_XFERINFOFUNCTION, abort_on_stop);
  curl_easy_setopt(handle, CURLOPT_XFERINFODATA, &m_stop);
  if (!m_ca_file.empty()) {
    curl_easy_setopt(handle, CURLOPT_CAINFO, m_ca_file.c_str());
  }
  if (!request.unix_socket.empty()) {
    curl_easy_setopt(handle, CURLOPT_UNIX_SOCKET_PATH, request.unix_socket.c_str());
    curl_easy_setopt(handle, CURLOPT_PROXY, "");
  }
  if (request.method != "GET") {
    curl_easy_setopt(handle, CURLOPT_CUSTOMREQUEST, request.method.c_str());
    curl_easy_setopt(handle, CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(request.body.size()));
    curl_easy_setopt(handle, CURLOPT_POSTFIELDS, request.body.data());
    // When a connection that it has used before dies without a reply, curl sends the request again unasked.
    curl_easy_setopt(handle, CURLOPT_FRESH_CONNECT, 1L);
  }

  if (const CURLcode result = curl_easy_perform(handle); result != CURLE_OK) {
    throw ForgeError(ForgeError::Cause::unavailable,
                     fmt::format("no reply from {}: {}. Check the address and the network, and ca_file for a "
                                 "private certificate authority.",
                                 printable(request.url), curl_easy_strerror(result)));
  }
  curl_easy_getinfo(handle, CURLINFO_RESPONSE_CODE, &reply.status);
  reply.headers = reply_headers(handle);
  return reply;
}

std::optional<std::string> resolve_on_same_origin(const std::string& base, const std::string& reference) {
  const CHandle<CURLU, curl_url_cleanup> url(curl_url());
  if (reference.empty() || curl_url_set(url.get(), CURLUPART_URL, base.c_str(), 0) != CURLUE_OK) {
    return std::nullopt;
  }
  const std::string origin = origin_of(url.get());
  if (curl_url_set(url.get(), CURLUPART_URL, reference.c_str(), 0) != CURLUE_OK ||
      !boost::iequals(origin, origin_of(url.get()))) {
    return std::nullopt;
  }
  return url_part(url.get(), CURLUPART_URL);
}

std::string next_page_link(std::string_view header) {
  for (std::size_t open = header.find('<'); open != std::string_view::npos;) {
    const std::size_t close = header.find('>', open);
    if (close == std::string_view::npos) {
      break;
    }
    const std::size_t next = header.find('<', close);
    const std::string_view attributes = header.substr(close, next - close);
    if (boost::icontains(attributes, "rel=\"next\"") || boost::icontains(attributes, "rel=next")) {
      return std::string(header.substr(open + 1, close - open - 1));
    }
    open = next;
  }
  return "";
}

}  // namespace twinprint
