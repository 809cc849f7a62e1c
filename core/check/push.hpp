#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/raw_tree.hpp"
#include "core/store/delivery.hpp"

namespace twinprint {

/// What a push does to one ref. An id of all zeros counts as empty.
struct RefChange {
  std::string ref;
  std::string old_commit;            ///< Empty for a new ref, or when it is not known.
  std::string commit;                ///< Empty for a deletion, and for starter code or an archive in a plain folder.
  std::optional<Timestamp> claimed;  ///< The commit's date.
  RawTree tree;
  /// Set it when a force-push or a deletion has landed. It is asked about the ref's earlier pushes, and those whose
  /// commits the repository no longer reaches are marked as overwritten.
  std::function<bool(std::string_view commit)> still_reaches;
  std::optional<Timestamp> deadline;  ///< Set for the commit that a sweep takes for the last one up to this time.
};

/// One delivery of a push. However often, and by whichever ways, a push is delivered, it is stored once.
struct Push {
  Author author;  ///< With the standing `starter` or `archive` it is taken in, and not checked.
  std::string pusher;
  std::string repository;
  PushSource source = PushSource::hook;
  Fate fate = Fate::landed;  ///< `pending` in pre-receive; `refused` if it is known that it did not go in.
  /// When it reached the server, if that was earlier than now, as for one that waited while the daemon was down.
  /// A sweep gives all that it finds the time at which it began to look.
  std::optional<Timestamp> received;
  /// Nobody knows when it arrived, as in a first sweep: it has only its claimed date, and so no precedence.
  bool undated = false;
  /// The answer may come too late to be seen. Then check() keeps no warning and no refusal: Checker::delivered() does.
  bool answer_may_be_lost = false;
  std::vector<RefChange> refs;
};

struct Outcome {
  StudentView view;              ///< For the push as a whole. Verdict::refused: turn it away.
  std::vector<RefOutcome> refs;  ///< One for each of Push::refs.
};

}  // namespace twinprint
