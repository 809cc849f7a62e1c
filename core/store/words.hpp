#pragma once

#include "core/store/facts.hpp"
#include "core/store/sqlite.hpp"

namespace twinprint {

// The reverse of word_for(), for a column. Each throws Error for a word that the format does not have.

Way way_in(const Rows& rows, int column);
Fate fate_in(const Rows& rows, int column);
Standing standing_in(const Rows& rows, int column);
Review::State state_in(const Rows& rows, int column);

}  // namespace twinprint
