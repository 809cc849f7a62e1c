#pragma once

#include <string>
#include <vector>

#include "core/check/checker.hpp"

namespace twinprint {

/// Takes in the new versions of the starter code that the checker's rules name. When there are none it only looks at
/// a few files' times. Thread-safe.
/// Throws Error for a starter that has never been read and cannot be now, as without it everybody would match.
void take_in_starters(Checker& checker);

/// Changes when a starter or archive is added to the rules or removed, and when code is allowed or taken back.
std::string references_stamp(const Checker& checker);

/// As take_in_starters(), and then the archives. Returns a sentence for each archive that cannot be read, and for
/// each doubt about the grouping of one that was read now.
std::vector<std::string> take_in_references(Checker& checker);

}  // namespace twinprint
