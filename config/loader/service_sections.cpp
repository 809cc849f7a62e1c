#include <algorithm>
#include <array>
#include <optional>

#include <arpa/inet.h>

#include "config/calendar.hpp"
#include "config/loader/sections.hpp"
#include "core/source/read_options.hpp"
#include "core/util/text.hpp"

namespace twinprint::loader {
namespace {

bool is_ip_address(const std::string& host) {
  in6_addr address{};
  return ::inet_pton(AF_INET, host.c_str(), &address) == 1 || ::inet_pton(AF_INET6, host.c_str(), &address) == 1;
}

/// Reads "8750", "0.0.0.0:8750" or "[::1]:8750".
ListenAddress listen_address(const Value& value) {
  const std::string text = value.text();
  const std::size_t colon = text.rfind(':');
  ListenAddress address;
  if (colon != std::string::npos && text.substr(0, colon) != "localhost") {
    const bool bracketed = text.starts_with('[') && text[colon - 1] == ']';
    address.host = bracketed ? text.substr(1, colon - 2) : text.substr(0, colon);
  }
  const auto port = whole_text_as<std::uint16_t>(text.substr(colon == std::string::npos ? 0 : colon + 1));
  if (!port || !is_ip_address(address.host)) {
    throw Error("\"{}\" is no address to listen on. Write a port, or an IP address and a port: 127.0.0.1:8750.", text);
  }
  address.port = *port;
  return address;
}

/// A size is written as the limits on files are.
std::uint64_t size_in_bytes(const Value& value) {
  const std::optional<std::uint64_t> bytes = parse_amount(value.text());
  if (!bytes) {
    throw Error("\"{}\" is no size. Write a number of bytes, or one such as 64M.", value.text());
  }
  return *bytes;
}

std::string number_as_text(const Value& value) {
  std::string text = value.text();
  if (!std::ranges::all_of(text, is_digit_byte)) {
    throw Error("\"{}\" is not a number. Give the id that the forge's API shows, not a name.", text);
  }
  return text;
}

void read_forge_limits(const Value& section, ForgeLimits& limits) {
  section.read({
      {"request_seconds", [&](const Value& value) { limits.request_seconds = value.count(); }},
      {"write_gap_milliseconds", [&](const Value& value) { limits.write_gap_milliseconds = value.count(0); }},
      {"writes_per_minute", [&](const Value& value) { limits.writes_per_minute = value.count(); }},
      {"writes_per_hour", [&](const Value& value) { limits.writes_per_hour = value.count(); }},
      {"retry_seconds", [&](const Value& value) { limits.retry_seconds = value.count(0); }},
      {"annotations_per_request", [&](const Value& value) { limits.annotations_per_request = value.count(); }},
      {"key_refetch_seconds", [&](const Value& value) { limits.key_refetch_seconds = value.count(0); }},
  });
}

void read_app(const Value& section, GitHubApp& app) {
  section.read({
      {"id", [&](const Value& value) { app.id = value.text(); }, Key::Need::required},
      {"key", [&](const Value& value) { app.key = value.secret(); }, Key::Need::required},
  });
}

void read_oidc(const Value& section, OidcSettings& oidc) {
  section.read({
      {"owner_id", [&](const Value& value) { oidc.owner_id = number_as_text(value); }, Key::Need::required},
      {"audience", [&](const Value& value) { oidc.audience = value.text(); }},
      {"issuer", [&](const Value& value) { oidc.issuer = value.web_address(); }},
  });
}

ForgeKind forge_kind(const Value& value) {
  constexpr std::array kinds{ForgeKind::github, ForgeKind::gitlab, ForgeKind::gitea, ForgeKind::gitea};
  return kinds.at(value.choice({"github", "gitlab", "gitea", "forgejo"}));
}

}  // namespace

void read_hook(const Value& section, HookConfig& hook) {
  section.read({
      {"deadline", [&](const Value& value) { hook.deadline = value.duration(); }},
      {"url", [&](const Value& value) { hook.url = value.web_address(); }},
      {"ca_file", [&](const Value& value) { hook.ca_file = value.path(); }},
      {"token", [&](const Value& value) { hook.token = value.secret(); }},
      {"send_objects", [&](const Value& value) { hook.send_objects = value.flag(); }},
      {"spool", [&](const Value& value) { hook.spool = value.path(); }},
  });
  if (!hook.url.empty() && !hook.token) {
    section.at("url").refuse("a daemon on the network asks for a token. Set hook.token.");
  }
}

void read_server(const Value& section, ServerConfig& server) {
  section.read({
      {"listen", [&](const Value& value) { server.listen = listen_address(value); }},
      {"tls_certificate", [&](const Value& value) { server.tls_certificate = value.path(); }},
      {"tls_key", [&](const Value& value) { server.tls_key = value.path(); }},
      {"socket_group", [&](const Value& value) { server.socket_group = value.text(); }},
      {"staff_token", [&](const Value& value) { server.staff_token = value.secret(); }},
      {"metrics_token", [&](const Value& value) { server.metrics_token = value.secret(); }},
      {"body_bytes", [&](const Value& value) { server.body_bytes = size_in_bytes(value); }},
      {"request_time", [&](const Value& value) { server.request_time = value.duration(); }},
      {"requests_per_minute", [&](const Value& value) { server.requests_per_minute = value.count(); }},
      {"queue_length", [&](const Value& value) { server.queue_length = value.count(); }},
      {"connections", [&](const Value& value) { server.connections = value.count(); }},
  });
  if (server.tls_certificate.empty() != server.tls_key.empty()) {
    section.refuse("TLS needs tls_certificate and tls_key. Set both or neither.");
  }
}

void read_sweep(const Value& section, SweepConfig& sweep) {
  section.read({
      {"at", [&](const Value& value) { sweep.at = parse_time_of_day(value.text()); }},
      {"reports", [&](const Value& value) { sweep.reports = value.path(); }},
      {"fetches", [&](const Value& value) { sweep.fetches = value.count(); }},
      {"fetch_time", [&](const Value& value) { sweep.fetch_time = value.duration(); }},
  });
}

ForgeSettings read_forge(const Value& section) {
  ForgeSettings forge;
  section.read({
      {"kind", [&](const Value& value) { forge.kind = forge_kind(value); }, Key::Need::required},
      {"url", [&](const Value& value) { forge.url = value.web_address(); }, Key::Need::required},
      {"api_url", [&](const Value& value) { forge.api_url = value.web_address(); }},
      {"owner", [&](const Value& value) { forge.owner = value.text(); }, Key::Need::required},
      {"token", [&](const Value& value) { forge.token = value.secret(); }},
      {"app", [&](const Value& value) { read_app(value, forge.app.emplace()); }},
      {"ca_file", [&](const Value& value) { forge.ca_file = value.path(); }},
      {"statuses", [&](const Value& value) { forge.statuses = value.flag(); }},
      {"status_name", [&](const Value& value) { forge.status_name = value.text(); }},
      {"webhook_secret", [&](const Value& value) { forge.webhook_secret = value.secret(); }},
      {"oidc", [&](const Value& value) { read_oidc(value, forge.oidc.emplace()); }},
      {"limits", [&](const Value& value) { read_forge_limits(value, forge.limits); }},
  });
  if (forge.kind != ForgeKind::github && (forge.app || forge.oidc)) {
    section.at(forge.app ? "app" : "oidc").refuse("only GitHub has this. Remove it, and use forge.token.");
  }
  return forge;
}

}  // namespace twinprint::loader
