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

/// A submission beside the pair that has a match's code, or a rare text, in a compared file of any of its versions.
struct Holder {
  /// How closely, from the closest on.
  enum class Likeness : std::uint8_t {
    as_spelled,  ///< Every token of either side of a match, in a row; or every character of a text.
    renamed,     ///< The same tokens in a row, but for names, numbers and strings.
    respaced,    ///< The same text, but for white space.
    most,        ///< Not all of either side of a match, but most of it, up to renaming: see k_most_of_a_match.
  };

  std::string name;
  Likeness likeness = Likeness::as_spelled;

  bool operator==(const Holder&) const = default;
};

/// A file has most of a passage if this part of the passage's tokens lies in runs, of this length, that the file has.
inline constexpr double k_most_of_a_match = 0.8;
inline constexpr std::uint32_t k_run_of_a_match = 16;
/// A list of holders ends here. The counts beside it go on.
inline constexpr std::size_t k_most_named_holders = 100;

struct Match {
  Region a;
  Region b;
  std::string detector;
  CloneType type = CloneType::exact;
  double similarity = 1;
  std::uint32_t tokens = 0;         ///< On the shorter side.
  std::uint32_t other_holders = 0;  ///< How many other submissions have all of either side, up to renaming.
  Precedence first = Precedence::unknown;
  std::uint32_t holders_as_spelled = 0;  ///< How many of `other_holders` have it as spelled.
  std::uint32_t holders_of_most = 0;     ///< How many more have most of it.
  std::vector<Holder> holders;           ///< The closest first, and then by name.
  std::uint32_t set_aside_tokens = 0;    ///< How many of `tokens` are starter or common code.
  bool weak = false;                     ///< It may well be chance, and is kept only as the pair has nothing better.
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

/// Another submission, and its score against one side of a finding.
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
  bool after_deadline = false;  ///< So the report does not compare that push.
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
  /// The highest score found that the detector did not flag. It may be a copy that just passed.
  std::optional<Neighbour> nearest_unflagged;
  std::vector<Warning> warnings;  ///< What this side was told because of the other, oldest first. Only a store has any.
  /// The classmate with the median score, of `typical_among` who are neither flagged with this side, nor too small,
  /// nor the other side. In a large class they are a sample. Only an explained finding has one.
  std::optional<Neighbour> typical;
  std::uint32_t typical_among = 0;
  bool too_small = false;  ///< The version has too little code of its own for the finding's detector to flag it.
};

/// The name under which it was first released.
using Party = FindingSide;

enum class Disguise : std::uint8_t { renamed, reordered, padded };

/// A comment or literal that both have and almost nobody else.
struct RareText {
  enum class Kind : std::uint8_t { comment, literal };

  Kind kind = Kind::comment;
  std::string text;
  std::uint32_t other_holders = 0;       ///< How many other submissions have it anywhere, white space aside.
  std::uint32_t holders_as_spelled = 0;  ///< How many of those have it character for character.
  std::vector<Holder> holders;           ///< The closest first, and then by name.
};

/// The paths of a file that both sides have byte for byte.
struct IdenticalFile {
  std::string a;
  std::string b;

  auto operator<=>(const IdenticalFile&) const = default;
};

/// Why a pair is not flagged.
enum class Unflagged : std::uint8_t {
  cleared,          ///< Staff dismissed or allowed it.
  no_threshold,     ///< Its detector only gives scores.
  too_small,        ///< A side has too little code of its own.
  widely_shared,    ///< Its score is below the threshold, and most of what matches is in several other submissions.
  below_threshold,  ///< Its score is below the threshold.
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

  std::optional<double> threshold;  ///< From which `detector` flags; none if it never does.
  /// The compared files of the two sides are the same, byte for byte and one for one, whatever they are called.
  bool identical = false;
  /// By a's path, without those that hold only starter or common code. Empty unless `explained`.
  std::vector<IdenticalFile> identical_files;
};

}  // namespace twinprint
