#pragma once

#include <memory>
#include <string>

#include "ci/forge/forge.hpp"
#include "ci/forge/rest_api.hpp"

namespace twinprint {

/// What sets one forge apart from the next, short of a status in a form of its own.
struct ForgeDialect {
  std::string listing;   ///< The path that lists the owner's repositories.
  std::string name_at;   ///< Where a listed repository has its name, with the owner's before it.
  std::string git_user;  ///< Goes with the token when Git asks for a password.
};

/// What the forges have in common, which is all that Gitea, Forgejo and GitHub with a plain token need.
class RestForge : public Forge {
 public:
  RestForge(const ForgeSettings& settings, const ForgeOptions& options, ForgeDialect dialect, const TokenSource& token);

  std::vector<std::string> repositories() override;
  std::map<std::string, std::string> git_environment() override;
  /// Posts a plain status in the form that GitHub and Gitea share. A mere warning must not hold up a merge, and
  /// neither has a state besides `success` that is sure to pass, so only the description tells it from a clear one.
  void post(const CommitStatus& status) override;
  std::string check_access() override;

 protected:
  const ForgeSettings& settings() const { return m_settings; }
  RestApi& api() { return m_api; }

  /// "/repos/OWNER/NAME", as GitHub and Gitea have it.
  std::string repository_path(const CommitStatus& status) const;

 private:
  ForgeSettings m_settings;
  ForgeDialect m_dialect;
  TokenSource m_token;
  RestApi m_api;
};

std::unique_ptr<Forge> make_github(const ForgeSettings& settings, const ForgeOptions& options);
std::unique_ptr<Forge> make_gitlab(const ForgeSettings& settings, const ForgeOptions& options);
std::unique_ptr<Forge> make_gitea(const ForgeSettings& settings, const ForgeOptions& options);

}  // namespace twinprint
