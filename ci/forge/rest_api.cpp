#include "ci/forge/rest_api.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <boost/algorithm/string/replace.hpp>
#include <boost/json/serialize.hpp>

#include "ci/forge/forge_error.hpp"
#include "ci/forge/http_client.hpp"
#include "ci/waiting.hpp"
#include "core/util/printable.hpp"
#include "core/web/json_fields.hpp"

namespace twinprint {
namespace {

constexpr long k_unauthorized = 401;
constexpr long k_first_server_error = 500;
constexpr int k_most_redirects = 5;
constexpr std::uint32_t k_query_attempts = 3;
constexpr std::size_t k_most_pages = 10'000;
constexpr std::size_t k_longest_quote = 200;

std::vector<std::string> api_headers(ForgeKind kind, const std::string& token) {
  const std::string content_type = "Content-Type: application/json";
  if (kind == ForgeKind::github) {
    return {content_type, "Authorization: Bearer " + token, "Accept: application/vnd.github+json",
            "X-GitHub-Api-Version: 2022-11-28"};
  }
  return {content_type, (kind == ForgeKind::gitlab ? "PRIVATE-TOKEN: " : "Authorization: token ") + token};
}

bool is_redirect(const HttpReply& reply) { return reply.status / 100 == 3 && reply.headers.contains("location"); }

ForgeError failure_of(const HttpRequest& request, const HttpReply& reply, const std::string& token) {
  // Some servers and proxies quote the token that they turn down.
  std::string reason = boost::replace_all_copy(text_at(parse_or_null(reply.body), "/message"), token, "[token]");
  // GitLab's message starts with the status.
  if (const std::string status = fmt::format("{} ", reply.status); reason.starts_with(status)) {
    reason.erase(0, status.size());
  }
  const std::string what = printable(fmt::format("{} {} was answered with {} {}", request.method, request.url,
                                                 reply.status, reason.substr(0, k_longest_quote)));
  if (reply.status == k_unauthorized) {
    return {ForgeError::Cause::denied, what + ". Check that forge.token or forge.app is right and has not expired."};
  }
  if (reply.status >= k_first_server_error) {
    return {ForgeError::Cause::unavailable, what + ". The fault is the forge's; try again later."};
  }
  return {ForgeError::Cause::refused,
          what + ". Check forge.owner, that the repository exists, and the permissions of the token or App."};
}

}  // namespace

TokenSource configured_token(const ForgeSettings& settings) {
  return [secret = settings.token](const std::string& /*refused*/) {
    if (!secret) {
      throw Error("the course file has no credential for the forge. Set forge.token or forge.app.");
    }
    std::string token = secret->reveal();
    if (!std::ranges::all_of(token, [](char letter) { return letter > ' ' && letter <= '~'; })) {
      throw Error("{} holds more than a token. Keep the token alone there, on one line.", secret->place());
    }
    return token;
  };
}

RestApi::RestApi(const ForgeSettings& settings, const ForgeOptions& options, TokenSource token)
    : m_kind(settings.kind),
      m_base(api_url(settings)),
      m_options(options),
      m_token(std::move(token)),
      m_client(settings, options) {}

boost::json::value RestApi::query(const std::string& path, const std::string& method, const boost::json::value& body) {
  return parse_or_null(
      send_with_retries({.method = method, .url = m_base + path, .body = boost::json::serialize(body)}).body);
}

std::vector<boost::json::value> RestApi::query_pages(const std::string& path, std::string_view pointer) {
  std::vector<boost::json::value> items;
  std::set<std::string> seen;
  for (std::string url = m_base + path; seen.insert(url).second && seen.size() <= k_most_pages;) {
    const HttpReply reply = send_with_retries({.url = url});
    const boost::json::value page = parse_or_null(reply.body);
    const boost::json::array* listed = array_at(page, pointer);
    if (listed == nullptr) {
      throw ForgeError(
          ForgeError::Cause::unavailable,
          fmt::format("{} did not answer with a list. Check forge.kind and forge.api_url.", printable(url)));
    }
    items.insert(items.end(), listed->begin(), listed->end());
    const std::string next = next_page_link(reply.header("link"));
    if (next.empty()) {
      return items;
    }
    url = follow(url, next);
  }
  throw ForgeError(ForgeError::Cause::refused,
                   fmt::format("the pages of {}{} never end. Check any proxy before the forge.", m_base, path));
}

boost::json::value RestApi::write(const std::string& method, const std::string& path, const boost::json::value& body) {
  return parse_or_null(
      send({.method = method, .url = m_base + path, .body = boost::json::serialize(body)}, RequestCost::write).body);
}

HttpReply RestApi::send_with_retries(const HttpRequest& request) {
  for (std::uint32_t attempt = 1;; ++attempt) {
    try {
      return send(request, RequestCost::read);
    } catch (const ForgeError& error) {
      const auto wait = back_off(std::chrono::seconds(1), attempt);
      if (error.cause() != ForgeError::Cause::unavailable || attempt == k_query_attempts || wait > m_options.patience ||
          !sleep_until(now() + wait, m_options.stop)) {
        throw;
      }
    }
  }
}

HttpReply RestApi::send(HttpRequest request, RequestCost cost) {
  std::string token = m_token("");
  bool renewed = false;
  for (int redirects = 0;;) {
    request.headers = api_headers(m_kind, token);
    HttpReply reply = m_client.send(request, cost);
    if (reply.succeeded()) {
      return reply;
    }
    if (is_redirect(reply) && ++redirects <= k_most_redirects) {
      request.url = follow(request.url, reply.header("location"));
      continue;
    }
    const std::string fresh = reply.status == k_unauthorized && !renewed ? m_token(token) : token;
    if (fresh == token) {
      throw failure_of(request, reply, token);
    }
    token = fresh;
    renewed = true;
  }
}

std::string RestApi::follow(const std::string& from, const std::string& to) const {
  if (auto target = resolve_on_same_origin(from, to)) {
    return std::move(*target);
  }
  throw ForgeError(ForgeError::Cause::refused,
                   fmt::format("{} points to {}, and credentials are sent to no other host. If the forge is there, "
                               "set forge.url or forge.api_url to it.",
                               m_base, printable(to.substr(0, std::min(to.find('?'), k_longest_quote)))));
}

}  // namespace twinprint
