#include <memory>

#include <fmt/core.h>

#include "ci/forge/rest_forge.hpp"
#include "ci/forge/web_address.hpp"

namespace twinprint {
namespace {

/// Also Forgejo.
class Gitea final : public RestForge {
 public:
  Gitea(const ForgeSettings& settings, const ForgeOptions& options)
      : RestForge(settings, options,
                  {.listing = fmt::format("/orgs/{}/repos?limit=50", url_escape(settings.owner)),
                   .name_at = "/full_name",
                   .git_user = "oauth2"},
                  configured_token(settings)) {}

  void post(const CommitStatus& status) override { post_commit_status(status); }
};

}  // namespace

std::unique_ptr<Forge> make_gitea(const ForgeSettings& settings, const ForgeOptions& options) {
  return std::make_unique<Gitea>(settings, options);
}

}  // namespace twinprint
