#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "ci/forge/forge.hpp"
#include "core/store/store.hpp"

namespace twinprint {

/// One entry of the outbox: the status that a commit should have.
struct StatusJob {
  std::int64_t push = 0;  ///< Whose view it shows.
  CommitStatus status;

  /// The same for every push of one commit to one repository.
  std::string key() const;
  std::string payload() const;
  /// Throws Error for text that payload() did not write.
  static StatusJob from_payload(std::string_view payload);
};

/// What Job::progress says in the outbox.
constexpr std::string_view k_status_shown = "shown";
constexpr std::string_view k_status_given_up = "given up";

inline Queue status_queue(const Store& store) { return store.queue("statuses"); }

/// Beside the store's file. `purpose` is "queue" or "send".
std::filesystem::path outbox_lock_file(const Store& store, std::string_view purpose);

}  // namespace twinprint
