#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hook/client/io.hpp"
#include "hook/client/options.hpp"

// What the hook asks of the git command. A push of branches to a daemon that can read the repository needs none of it
// beyond read_updates().
namespace twinprint::client {

/// One line of a hook's input. An id of all zeros means none.
struct Update {
  std::string old_id;
  std::string new_id;
  std::string ref;
};

/// Reads a hook's input. Tags are peeled to their commits, and refs to anything else are left out.
std::vector<Update> read_updates(std::string_view input, Deadline deadline);

/// Whether the ids are SHA-256, in which case the daemon cannot open the repository.
bool uses_sha256(const std::vector<Update>& updates);

/// The pushed commits with their trees and files, as `git cat-file --batch` writes them. The largest files are left
/// out to keep within the limits; the daemon lists those as not scanned.
std::optional<std::string> gather_objects(const std::vector<Update>& updates, const Options& options,
                                          Deadline deadline);

/// The commits that no ref reaches since these updates, with a line feed after each.
std::string lost_commits(const std::vector<Update>& updates, Deadline deadline);

}  // namespace twinprint::client
