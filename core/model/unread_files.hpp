#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/report.hpp"

namespace twinprint {

/// A file that is no source as things stand, but that `--language` would have read. `why` is a sentence.
Skipped read_only_as(std::string_view language, std::string_view why);

/// Adds the option that reads it, if there is one, to what a gate left out by its name alone.
Skipped with_remedy(Skipped skipped);

/// Sentences that name the endings of the files that are no source, each with its count and the option that reads it.
/// Empty if there are none. Images, data, programs and hidden files count only with `all`.
std::string unread_endings(const std::vector<Skipped>& skipped, bool all);

/// Sums up the report's skipped files in one of its notes, in place of an earlier such note.
void note_unread_endings(Report& report);

}  // namespace twinprint
