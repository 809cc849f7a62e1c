#pragma once

#include <string>

#include "ci/forge/rest_api.hpp"
#include "core/util/mutex.hpp"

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
  const boost::json::value& installation() TWINPRINT_REQUIRES(m_mutex);

  std::string m_owner;
  RestApi m_api;
  Mutex m_mutex;
  boost::json::value m_installation TWINPRINT_GUARDED_BY(m_mutex);
  std::string m_token TWINPRINT_GUARDED_BY(m_mutex);
  Timestamp m_renew_at TWINPRINT_GUARDED_BY(m_mutex);
};

}  // namespace twinprint
