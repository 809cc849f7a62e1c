#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "config/secret.hpp"

namespace twinprint {

enum class ForgeKind : std::uint8_t { github, gitlab, gitea };

/// A GitHub App, which unlike a plain token can make check runs.
struct GitHubApp {
  std::string id;
  Secret key;  ///< Its private key, as PEM.
};

/// Whose jobs may call the Action's route.
struct OidcSettings {
  std::string owner_id;  ///< The organisation's number, which unlike its name cannot pass to somebody else.
  std::string audience = "twinprint";
  std::string issuer;  ///< Empty: the one that goes with the forge's address.
};

/// The defaults are what GitHub documents; other servers are served no faster unless told so.
struct ForgeLimits {
  std::uint64_t request_seconds = 30;
  std::uint64_t write_gap_milliseconds = 1'000;
  std::uint64_t writes_per_minute = 80;
  std::uint64_t writes_per_hour = 500;
  std::uint64_t retry_seconds = 60;  ///< The first wait after a failure that names none. It doubles each time.
  std::uint64_t annotations_per_request = 50;
  std::uint64_t key_refetch_seconds = 60;  ///< The least time between two fetches of the token issuer's keys.
};

/// The `forge` section of the course file.
struct ForgeSettings {
  ForgeKind kind = ForgeKind::github;
  std::string url;      ///< Where repositories are cloned from; no slash at the end. It has no default.
  std::string api_url;  ///< Empty: the one that goes with `url`.
  std::string owner;    ///< The organisation, or a GitLab group's full path.
  std::optional<Secret> token;
  std::optional<GitHubApp> app;
  std::filesystem::path ca_file;  ///< Empty: the system's authorities.
  bool statuses = true;
  std::string status_name = "twinprint";
  std::optional<Secret> webhook_secret;
  std::optional<OidcSettings> oidc;
  ForgeLimits limits;
};

}  // namespace twinprint
