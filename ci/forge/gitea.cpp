#include <memory>

#include <fmt/core.h>

#include "ci/forge/rest_forge.hpp"
#include "core/web/encodings.hpp"

namespace twinprint {

std::unique_ptr<Forge> make_gitea(const ForgeSettings& settings, const ForgeOptions& options) {
  const ForgeDialect dialect{.listing = fmt::format("/orgs/{}/repos?limit=50", url_escape(settings.owner)),
                             .name_at = "/full_name",
                             .git_user = "oauth2"};
  return std::make_unique<RestForge>(settings, options, dialect, configured_token(settings));
}

}  // namespace twinprint
