#pragma once

#include <cstddef>
#include <iosfwd>

#include "core/rank/finding.hpp"
#include "core/rank/library.hpp"

namespace twinprint {

struct Terminal {
  bool colour = false;
  std::size_t width = 120;  ///< In columns.
};

/// Writes a heading for an explained finding, then the code of each match in two columns.
void write_side_by_side(std::ostream& out, const Finding& finding, const Library& library, const Terminal& terminal);

}  // namespace twinprint
