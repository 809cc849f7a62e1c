#include "ci/forge/github_app.hpp"

#include <utility>

#include "ci/forge/forge_error.hpp"
#include "ci/forge/jwt.hpp"
#include "core/web/encodings.hpp"
#include "core/web/json_fields.hpp"

namespace twinprint {
namespace {

/// GitHub takes ten minutes at most. Both ends allow for a clock that is a minute off.
constexpr std::chrono::seconds k_backdating = std::chrono::minutes(1);
constexpr std::chrono::seconds k_app_token_life = std::chrono::minutes(9);
/// A token lasts an hour, and must outlast the longest fetch that it is handed to.
constexpr std::chrono::minutes k_token_use(45);

std::string app_token(const GitHubApp& app) {
  const auto time = std::chrono::floor<std::chrono::seconds>(now().time_since_epoch());
  auto token =
      sign_jwt({{"iss", app.id}, {"iat", (time - k_backdating).count()}, {"exp", (time + k_app_token_life).count()}},
               app.key.reveal());
  if (!token) {
    throw Error(
        "{} holds no usable RSA private key. Use the .pem file that GitHub made for the App, with no "
        "passphrase.",
        app.key.place());
  }
  return std::move(*token);
}

}  // namespace

AppInstallation::AppInstallation(const ForgeSettings& settings, const ForgeOptions& options)
    : m_owner(settings.owner),
      m_api(settings, options, [app = *settings.app](const std::string& /*refused*/) { return app_token(app); }) {}

std::string AppInstallation::token(const std::string& refused) {
  const Lock lock(m_mutex);
  if (m_token != refused && !m_token.empty() && now() < m_renew_at) {
    return m_token;
  }
  // An App that was installed anew has another number.
  m_installation = nullptr;
  m_token.clear();
  const std::string path =
      fmt::format("/app/installations/{}/access_tokens", url_escape(text_at(installation(), "/id")));
  m_renew_at = now() + k_token_use;
  m_token = text_at(m_api.query(path, "POST", boost::json::object()), "/token");
  if (m_token.empty()) {
    throw ForgeError(ForgeError::Cause::denied, "the forge gave the App no token. Check forge.url and forge.api_url.");
  }
  return m_token;
}

std::string AppInstallation::app_id() {
  const Lock lock(m_mutex);
  return text_at(installation(), "/app_id");
}

void AppInstallation::check_permissions(bool statuses) {
  const Lock lock(m_mutex);
  if (text_at(installation(), "/permissions/contents").empty()) {
    throw Error("the App may not read repositories. Give it the permission Contents: read.");
  }
  if (statuses && text_at(installation(), "/permissions/checks") != "write") {
    throw Error("the App may not make check runs. Give it the permission Checks: read and write.");
  }
}

const boost::json::value& AppInstallation::installation() {
  if (m_installation.is_null()) {
    try {
      m_installation = m_api.query(fmt::format("/orgs/{}/installation", url_escape(m_owner)));
    } catch (const ForgeError& error) {
      if (error.cause() != ForgeError::Cause::refused) {
        throw;
      }
      throw ForgeError(ForgeError::Cause::denied,
                       fmt::format("the App must be installed in {}: {}", m_owner, error.what()));
    }
  }
  return m_installation;
}

}  // namespace twinprint
