#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/model/finding.hpp"
#include "core/model/student_view.hpp"
#include "core/model/words.hpp"

namespace twinprint {

/// How a push reached the store. `setup` is for starter code and archives.
enum class PushSource : std::uint8_t { hook, action, webhook, sweep, setup };

/// One ref of one push, as the store holds it.
struct PushRecord {
  Author author;
  std::string pusher;      ///< As the server or forge names them; may be empty.
  std::string repository;  ///< A path, a URL or "owner/name".
  std::string old_commit;  ///< Empty for a new ref, and where it is not known.
  PushSource source = PushSource::hook;
  Origin origin;  ///< `origin.push` is its number, never used twice. `origin.commit` is empty for a deletion.
};

using PushTest = std::function<bool(const PushRecord& push)>;

/// A submission because of which a student is warned. For staff only.
struct Ground {
  std::string other;  ///< As reports name it.
  double score = 0;
};

/// What a student was told about a push.
struct Answer {
  Timestamp time;
  StudentView view;
  std::vector<Ground> grounds;  ///< Highest score first. Format 1 kept none.
};

/// By the names of the student who was told, and of the other submission.
using WarningsByPair = std::map<std::pair<std::string, std::string>, std::vector<Warning>>;

/// What staff said about a pair. The latest decision on a pair is the one that holds.
struct Decision {
  std::int64_t number = 0;  ///< Ascending; given by the store.
  std::string a;            ///< Names as reports give them, the lesser first.
  std::string b;
  Review review;
  std::int64_t last_push = 0;               ///< The number of the store's newest push at the time.
  std::vector<std::uint64_t> matched_code;  ///< Of a dismissal: the Finding::matched_code that it covers.
};

/// What an erasure took out of a store, or would.
struct Erased {
  std::uint64_t authors = 0;
  std::uint64_t pushes = 0;
  std::uint64_t files = 0;         ///< Distinct contents that nobody else holds.
  std::uint64_t shared_files = 0;  ///< Those that stay, because somebody else handed them in too.
  std::uint64_t decisions = 0;
  std::uint64_t mentions = 0;  ///< As a pusher, a team's member, the ground of a warning, in a queue or in saved state.

  bool empty() const { return authors + pushes + files + decisions + mentions == 0; }
};

/// As the store spells it; this never changes.
std::string_view word_for(PushSource source);

}  // namespace twinprint
