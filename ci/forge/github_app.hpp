#pragma once

#include <mutex>
#include <string>

#include "ci/forge/rest_api.hpp"

namespace twinprint {

/// A GitHub App as it is installed in the course's organisation. Thread-safe; throws Error.
class AppInstallation {
 public:
  AppInstallation(const ForgeSettings& settings, const ForgeOptions& options);

  /// An installation token, renewed well before it expires. It is a TokenSource.
  std::string token(const std::string& refused);

  /// The App's number, also when the course file gives its client id.
  std::string app_id();

  /// Throws Error if the App may not read repositories or, where statuses are wanted, write check runs.
  void check_permissions(bool statuses);

 private:
  const boost::json::value& installation();

  std::string m_owner;
  RestApi m_api;
  std::mutex m_mutex;
  boost::json::value m_installation;
  std::string m_token;
  Timestamp m_renew_at;
};

}  // namespace twinprint
