#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "config/forge_settings.hpp"
#include "core/model/student_view.hpp"

namespace twinprint {

/// What a student is to see beside a commit. The view is all that a forge ever learns of a check.
struct CommitStatus {
  std::string repository;  ///< Its name under the forge's owner.
  std::string commit;
  std::string ref;  ///< The full name; may be empty.
  StudentView view;
  std::string assignment;  ///< Set where one commit can have a status from each of several.

  /// What the forge shows it as: "twinprint", or "twinprint/hw1".
  std::string name(const ForgeSettings& settings) const {
    return assignment.empty() ? settings.status_name : settings.status_name + "/" + assignment;
  }
};

struct ForgeOptions {
  /// The course's store folder. Everybody who calls the forge for one course shares the pace through a file there.
  std::filesystem::path store;
  /// How long a call may wait for its turn under the rate limits, before it fails as `limited`.
  std::chrono::milliseconds patience = std::chrono::minutes(5);
  std::stop_token stop;  ///< Cuts waits and requests short.
};

/// One organisation or group on GitHub, GitLab, Gitea or Forgejo. Thread-safe.
/// Every call has a deadline and throws ForgeError, which is an Error, with no secret in its text.
class Forge {
 public:
  virtual ~Forge() = default;

  /// The names of all repositories under the owner, ascending. Those in a GitLab subgroup hold a slash.
  virtual std::vector<std::string> repositories() = 0;

  /// Lets a child `git` fetch from clone_url(). It sets GIT_CONFIG_COUNT, so give other settings with `git -c`.
  /// Ask again for each fetch, as an App's token expires.
  virtual std::map<std::string, std::string> git_environment() = 0;

  /// Shows the status on its commit. Repeating a call, whether it failed or not, doubles no annotation.
  /// Statuses go through the outbox, which is the only caller.
  virtual void post(const CommitStatus& status) = 0;

  /// Tries the credentials, changing nothing, and says in one line what they give access to.
  virtual std::string check_access() = 0;
};

/// Reads no secret and sends no request yet.
std::unique_ptr<Forge> make_forge(const ForgeSettings& settings, const ForgeOptions& options);

/// The address of a repository, given its name under the owner. It holds no credential.
std::string clone_url(const ForgeSettings& settings, std::string_view repository);

/// The configured address of the API, or else the one that goes with the forge's.
std::string api_url(const ForgeSettings& settings);

/// The configured issuer of Actions' tokens, or else the one that goes with the forge's address.
std::string oidc_issuer(const ForgeSettings& settings);

/// Takes the owner off "OWNER/NAME". None for another owner, and for a name that could lead out of the owner's
/// addresses: it must be segments of letters, digits and "-_.+", none of them "." or "..".
std::optional<std::string> name_under_owner(const ForgeSettings& settings, std::string_view full_name);

}  // namespace twinprint
