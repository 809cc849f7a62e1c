#include <map>
#include <optional>
#include <set>

#include <fmt/core.h>

#include "ci/forge/forge.hpp"
#include "cli/doctor/doctor_report.hpp"
#include "config/open.hpp"
#include "config/store_owner.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_shortest_secret = 16;

/// By key.
std::map<std::string, Secret> secrets_of(const Course& course) {
  std::map<std::string, Secret> secrets;
  const auto add = [&](const std::string& key, const std::optional<Secret>& secret) {
    if (secret) {
      secrets.emplace(key, *secret);
    }
  };
  add("hook.token", course.hook.token);
  add("server.staff_token", course.server.staff_token);
  add("server.metrics_token", course.server.metrics_token);
  if (!course.server.tls_key.empty()) {
    add("server.tls_key", Secret::in_file(course.server.tls_key));
  }
  if (course.forge) {
    add("forge.token", course.forge->token);
    add("forge.webhook_secret", course.forge->webhook_secret);
    add("forge.app.key", course.forge->app ? std::optional(course.forge->app->key) : std::nullopt);
  }
  return secrets;
}

/// Returns the keys of those that cannot be read.
std::set<std::string> check_secrets(const Course& course, DoctorReport& report) {
  std::set<std::string> unreadable;
  std::map<std::string, std::string> keys_by_value;
  for (const auto& [key, secret] : secrets_of(course)) {
    try {
      const std::string value = secret.reveal();
      if (const auto [first, is_new] = keys_by_value.try_emplace(value, key); !is_new) {
        report.problem(
            fmt::format("{} and {} are the same, so either opens both. Give each its own.", first->second, key));
      } else if (value.size() < k_shortest_secret) {
        report.warning(fmt::format("{} is short enough to guess. Make one with `openssl rand -hex 32`.", key));
      } else {
        report.fine(fmt::format("{} is in {}", key, secret.place()));
      }
      check_private(secret.file(), report);
    } catch (const Error& error) {
      report.problem(fmt::format("{}: {}", key, error.what()));
      unreadable.insert(key);
    }
  }
  return unreadable;
}

void check_certificate(std::string_view key, const std::filesystem::path& file, DoctorReport& report) {
  try {
    if (!file.empty() && read_file(file).find("-----BEGIN CERTIFICATE-----") == std::string::npos) {
      throw Error("{} holds no certificate. Give one in PEM form.", file.string());
    }
  } catch (const Error& error) {
    report.problem(fmt::format("{}: {}", key, error.what()));
  }
}

void check_listener(const ServerConfig& server, DoctorReport& report) {
  if (server.is_exposed()) {
    report.warning(
        fmt::format("the daemon listens on {} without TLS, so tokens and code cross the network in the "
                    "clear. Set server.tls_certificate and tls_key, or listen on 127.0.0.1 behind a proxy.",
                    server.listen->host));
  }
}

}  // namespace

void check_credentials(const Course& course, DoctorReport& report) {
  if (secrets_of(course).empty()) {
    report.fine("none are set");
  }
  const std::set<std::string> unreadable = check_secrets(course, report);
  check_certificate("hook.ca_file", course.hook.ca_file, report);
  check_certificate("server.tls_certificate", course.server.tls_certificate, report);
  check_listener(course.server, report);
  if (!course.forge) {
    return;
  }
  check_certificate("forge.ca_file", course.forge->ca_file, report);
  if (unreadable.contains(course.forge->app ? "forge.app.key" : "forge.token")) {
    return;
  }
  if (course.forge->token || course.forge->app) {
    require_store_owner(course);  // The pace of requests is kept there.
    const ForgeOptions options{.store = course.store, .patience = std::chrono::seconds(10)};
    report.fine(make_forge(*course.forge, options)->check_access());
  } else {
    report.warning(
        "the forge has no credential, so no status is sent and no private repository is swept. Set forge.token or "
        "forge.app.");
  }
}

}  // namespace twinprint
