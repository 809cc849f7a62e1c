#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "ci/forge/forge.hpp"
#include "config/course.hpp"
#include "core/check/checker.hpp"

// Statuses wait in the assignment's store until the forge has them. Any number of threads and processes may call
// these at once. They throw Error for a fault of the store, and do nothing unless sends_statuses().
//
// Only a landed push gets a status, and only if PushRecord::repository is "OWNER/NAME" or clone_url().

namespace twinprint {

/// Whether forge.statuses is on and the course has a credential.
bool sends_statuses(const Course& course);

/// Which statuses are brought up to date. Each includes those before it.
enum class StatusScope : std::uint8_t {
  decided,  ///< Those that staff decisions, or a new `policy` or `disclose`, have changed. Cheap enough to poll.
  missing,  ///< Also the newest commit of each ref, where it has none yet.
  all,      ///< Also those commits anew, against the class as it stands: one check each. Retries what was given up.
};

/// Queues the statuses that differ from what the forge was last given.
void queue_statuses(const Course& course, Checker& checker, StatusScope scope, const std::stop_token& stop = {});

/// Queues the status of one stored push, which need not be the newest of its ref.
void queue_status(const Course& course, Checker& checker, std::int64_t push, const std::stop_token& stop = {});

struct SendOutcome {
  std::uint64_t sent = 0;
  std::uint64_t waiting = 0;              ///< Still in the outbox, for a later call.
  std::vector<std::string> problems;      ///< A printable line each.
  std::optional<Timestamp> paused_until;  ///< Set when the forge as a whole is not worth trying before then.
};

/// Sends what is due, at the forge's pace, until nothing is, `most` were tried, or the forge cannot go on within its
/// patience.
/// Returns at once if somebody else is sending for this assignment, as they will send these too.
SendOutcome send_statuses(const Course& course, const Store& store, Forge& forge, const std::stop_token& stop = {},
                          std::uint64_t most = std::numeric_limits<std::uint64_t>::max());

}  // namespace twinprint
