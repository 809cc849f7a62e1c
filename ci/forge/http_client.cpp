#include "ci/forge/http_client.hpp"

#include <new>
#include <utility>

#include "ci/forge/forge_error.hpp"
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

}  // namespace twinprint
