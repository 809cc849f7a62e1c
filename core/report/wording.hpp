#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/report.hpp"
#include "core/model/words.hpp"
#include "core/util/text.hpp"

namespace twinprint {

// The words that all outputs share. Results hold users' text as it is: the caller escapes it.

/// "1 line", "2 lines". `plural` is for a noun that takes more than an s.
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});
/// How much of a side's own code is matched, rounded down; empty where only the score was worked out.
std::string share_text(const Finding& finding, const FindingSide& side);
/// Two decimals, rounded down, so that a score below the threshold never reads as reaching it.
std::string score_text(double score);

/// "3-9", or in a notebook "cell 2:3-9" and "cell 2:3-cell 4:1".
std::string lines_text(const Position& first, const Position& last);
/// "main.c:3-9".
std::string place_text(const Region& region);
/// "alice/main.c:3-9".
std::string place_text(const Fragment& fragment);
/// Who else has a match: "nobody else has it", "3 others have it up to renaming, 1 of them as spelled".
std::string holders_text(const Match& match);
/// "renamed, 24 lines, nobody else has it".
std::string match_text(const Match& match);
/// "As spelled: carol, dmitri", and so on for each likeness that a named holder has.
std::vector<std::string> holder_lines(const Match& match);
/// Why a pair is not flagged, in whole sentences; empty if it is.
std::string unflagged_text(const Finding& finding);
/// "exact, 12 lines, 96 tokens, similarity 1.00".
std::string group_text(const CloneGroup& group);
/// "3 submissions, best score 0.87".
std::string cluster_text(const Cluster& cluster);
/// What the version of a superseded side is: "an earlier version", "a refused push", or "another version" for a
/// scanned branch, which may well be newer than HEAD.
std::string_view superseded_text(const FindingSide& side);
/// What to know about a pair besides its score: identical files, disguises, who was first, an earlier version, who was
/// warned, and why it has no flag.
std::string evidence_text(const Finding& finding);
/// The same, after any decision.
std::string remarks_text(const Finding& finding);
/// How many submissions there are and how many pairs are flagged.
std::string outcome_text(const Report& report);
/// The report's date, starter code and archives; empty for a report without a date.
std::string basis_text(const Report& report);
/// "3 not source, 1 unreadable".
std::string skipped_text(const std::vector<SkippedItem>& skipped);
/// "alice/src/a.c", or "alice" for the submission as a whole or one that is a single file.
std::string submission_path(std::string_view submission, std::string_view path);

}  // namespace twinprint
