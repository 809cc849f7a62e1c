#include "core/git/libgit2.hpp"

#include <git2.h>

#include "core/util/error.hpp"

namespace twinprint {

void start_libgit2() {
  static const int status = [] {
    const int started = git_libgit2_init();
    // The machine's Git settings must not change what is read, and looking for them costs time.
    for (const int level : {GIT_CONFIG_LEVEL_SYSTEM, GIT_CONFIG_LEVEL_XDG, GIT_CONFIG_LEVEL_GLOBAL}) {
      git_libgit2_opts(GIT_OPT_SET_SEARCH_PATH, level, "");
    }
    git_libgit2_opts(GIT_OPT_SET_OWNER_VALIDATION, 0);
    return started;
  }();
  if (status < 0) {
    throw Error("libgit2 could not start. Check that it is installed in full.");
  }
}

void check_libgit2(int status, std::string_view what_is_read) {
  if (status < 0) {
    const git_error* const error = git_error_last();
    throw Error("cannot read {}: {}. Check the repository's permissions, and run `git fsck` in it.", what_is_read,
                error != nullptr ? error->message : "unknown cause");
  }
}

}  // namespace twinprint
