#pragma once

#include <iosfwd>

#include "core/rank/finding.hpp"
#include "core/rank/library.hpp"
#include "core/report/terminal.hpp"

namespace twinprint {

/// Writes a heading for an explained finding, then the code of each match in two columns.
void write_side_by_side(std::ostream& out, const Finding& finding, const Library& library, const Terminal& terminal);

}  // namespace twinprint
