#include "config/store_owner.hpp"

#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/util/error.hpp"

namespace twinprint {

std::optional<std::string> owner_beside_root(const std::filesystem::path& folder) {
  struct stat status{};
  if (::geteuid() != 0 || ::stat(folder.c_str(), &status) != 0 || status.st_uid == 0) {
    return std::nullopt;
  }
  const passwd* owner = ::getpwuid(status.st_uid);
  return owner != nullptr ? owner->pw_name : fmt::format("'#{}'", status.st_uid);  // As sudo takes a number.
}

void require_store_owner(const Course& course) {
  if (const std::optional<std::string> owner = owner_beside_root(course.store)) {
    throw Error("{0} belongs to {1}, who could not use what root writes there. Run this with `sudo -u {1}`.",
                course.store.string(), *owner);
  }
}

}  // namespace twinprint
