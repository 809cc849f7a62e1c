#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/lang/document.hpp"
#include "core/model/snapshot.hpp"

namespace twinprint {

/// Whether a token is the author's own. Other tokens are in no match and count towards no score.
enum class TokenMark : std::uint8_t { own, starter, common, widespread };

/// The usual clone types 1 to 4.
enum class CloneType : std::uint8_t { exact = 1, renamed = 2, gapped = 3, semantic = 4 };

/// A figure of a detector's own, such as "longest_fragment". A name that ends in "_a" or "_b" belongs to that side.
struct Metric {
  std::string name;
  double value = 0;

  bool operator==(const Metric&) const = default;
};

/// A stretch of one file.
struct Region {
  std::string path;
  DocumentKey key;
  Position first;
  Position last;  ///< Of its last character.
  std::uint32_t first_token = 0;
  std::uint32_t end_token = 0;
  std::uint32_t lines = 0;

  bool operator==(const Region&) const = default;
};

/// Whose code reached the server first. An archive is always first.
enum class Precedence : std::uint8_t { unknown, a, b };

struct Match {
  Region a;
  Region b;
  std::string detector;
  CloneType type = CloneType::exact;
  double similarity = 1;
  std::uint32_t tokens = 0;         ///< On the shorter side.
  std::uint32_t other_holders = 0;  ///< How many other submissions have this code too.
  Precedence first = Precedence::unknown;
};

/// How much of a pair's shared code one version of a submission held.
struct TimelineStep {
  Origin origin;
  double share = 0;
};

/// Code that counted towards no score.
struct SetAside {
  Region region;
  TokenMark mark = TokenMark::starter;
};

/// The most similar submission that is not flagged with this one: what an honest likeness looks like here.
struct Neighbour {
  std::string name;
  Standing standing = Standing::student;
  double score = 0;
};

/// A time at which a student was told of similar code because of one other submission.
struct Warning {
  Timestamp time;
  std::int64_t push = 0;
  double score = 0;  ///< Of the pair, in the class as it stood then.
  bool refused = false;
};

/// One side of a finding.
struct FindingSide {
  std::string name;
  Standing standing = Standing::student;
  std::vector<SnapshotFile> files;  ///< Of the version that was compared.
  Origin origin;
  bool superseded = false;             ///< The likeness is in an earlier version, not in the latest.
  double share = 0;                    ///< The part of its own code that is matched.
  std::vector<TimelineStep> timeline;  ///< Oldest first.
  std::vector<SetAside> set_aside;
  std::optional<Neighbour> nearest_unflagged;
  std::vector<Warning> warnings;  ///< What this side was told because of the other, oldest first. Only a store has any.
};

/// The name under which it was first released.
using Party = FindingSide;

enum class Disguise : std::uint8_t { renamed, reordered, padded };

/// A comment or literal that both have and almost nobody else.
struct RareText {
  enum class Kind : std::uint8_t { comment, literal };

  Kind kind = Kind::comment;
  std::string text;
  std::uint32_t other_holders = 0;
};

/// What staff decided about a pair.
struct Review {
  enum class State : std::uint8_t { open, confirmed, dismissed, allowed, reopened };

  State state = State::open;  ///< `reopened`: dismissed once, but new code matches since.
  std::string note;
  std::string reviewer;
  std::optional<Timestamp> time;
};

/// Two similar submissions: evidence for a person to read. For staff only; students get a StudentView.
struct Finding {
  FindingSide a;
  FindingSide b;
  double score = 0;  ///< From 0 to 1.
  bool flagged = false;
  std::string detector;  ///< Which one gave the score.
  std::vector<Metric> metrics;
  Review review;

  /// False where only the score was asked for. Then the fields below are empty, as are each side's files,
  /// timeline and code set aside.
  bool explained = false;
  std::vector<Match> matches;  ///< In the order of a's files and lines.
  std::vector<Disguise> disguises;
  std::vector<RareText> rare_texts;
  /// Sorted hashes of the matched code, blind to names and layout. They tell whether a later finding has new code.
  std::vector<std::uint64_t> matched_code;

  /// Whether it is flagged, and the two share so much rare code that a student may be told, if the score is high enough
  /// too.
  bool enough_rare_code = false;
};

}  // namespace twinprint
