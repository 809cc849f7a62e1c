#include <memory>

#include <fmt/core.h>

#include "ci/forge/check_run.hpp"
#include "ci/forge/github_app.hpp"
#include "ci/forge/rest_forge.hpp"
#include "core/web/encodings.hpp"

namespace twinprint {
namespace {

ForgeDialect github_dialect(const ForgeSettings& settings) {
  // Oldest first, so that a new repository moves no other to a page that was read already.
  return {.listing = fmt::format("/orgs/{}/repos?per_page=100&sort=created&direction=asc", url_escape(settings.owner)),
          .name_at = "/full_name",
          .git_user = "x-access-token"};
}

class GitHubAsApp final : public RestForge {
 public:
  GitHubAsApp(const ForgeSettings& settings, const ForgeOptions& options, const std::shared_ptr<AppInstallation>& app)
      : RestForge(settings, options, github_dialect(settings),
                  [app](const std::string& refused) { return app->token(refused); }),
        m_app(app) {}

  void post(const CommitStatus& status) override {
    post_check_run(api(), settings(), m_app->app_id(), repository_path(status), status);
  }

  std::string check_access() override {
    m_app->check_permissions(settings().statuses);
    return RestForge::check_access();
  }

 private:
  std::shared_ptr<AppInstallation> m_app;
};

}  // namespace

std::unique_ptr<Forge> make_github(const ForgeSettings& settings, const ForgeOptions& options) {
  if (settings.app) {
    return std::make_unique<GitHubAsApp>(settings, options, std::make_shared<AppInstallation>(settings, options));
  }
  return std::make_unique<RestForge>(settings, options, github_dialect(settings), configured_token(settings));
}

}  // namespace twinprint
