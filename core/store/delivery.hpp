#pragma once

#include <cstdint>
#include <optional>

#include "core/store/facts.hpp"

namespace twinprint {

class Connection;

/// Word of a push, which may have come before.
struct Delivery {
  PushRecord push;                   ///< Without a number. With no `origin.received`, it arrives as it is recorded.
  bool undated = false;              ///< Its time only says that it was there by then.
  std::optional<Snapshot> snapshot;  ///< None for a deletion, and where only a fate is told.
  /// Set where the repository holds other work too: the push is kept only if it changes this part, as that stood when
  /// the push arrived, or else at `compared_at`.
  bool only_if_touched = false;
  std::optional<Timestamp> compared_at;
};

/// What came of one ref of a push.
struct RefOutcome {
  std::int64_t push = 0;  ///< Its number in the store; 0 for what was not taken in, such as staff's work.
  bool is_new = false;    ///< False for a push that was delivered before.
  StudentView view;       ///< Clear where nothing was checked.
};

/// The stored push that a delivery tells of again.
struct KnownPush {
  std::int64_t id = 0;
  std::int64_t snapshot = 0;
  Timestamp time;
  bool dated = true;
  Fate fate = Fate::landed;
  PushSource source = PushSource::hook;

  bool went_in() const { return fate == Fate::landed || fate == Fate::overwritten; }
};

/// Tells a repeated delivery from a new push that takes a ref back to a commit that it had before.
/// `time` is when the delivery reached the server.
std::optional<KnownPush> recognise(Connection& connection, std::int64_t author, const PushRecord& push, Timestamp time);

/// Whether a new commit leaves the work as it was on its ref at `time`. For a new ref: whether it has no work, or work
/// that has landed on another, unless it is the main branch. The delivery has a snapshot.
bool leaves_untouched(Connection& connection, std::int64_t author, const Delivery& delivery, Timestamp time);

}  // namespace twinprint
