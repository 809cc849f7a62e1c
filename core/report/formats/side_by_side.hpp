#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "core/model/finding.hpp"
#include "core/model/library.hpp"
#include "core/report/terminal.hpp"

namespace twinprint {

/// The indices of a longest common subsequence of two passages' line shapes, ascending. The shape 0 equals nothing.
/// Empty for passages too long to align quickly.
std::vector<std::pair<std::size_t, std::size_t>> pair_lines(std::span<const std::uint64_t> left,
                                                            std::span<const std::uint64_t> right);

/// Writes a heading for an explained finding, then the code of each match in two columns, the strongest first.
void write_side_by_side(std::ostream& out, const Finding& finding, const Library& library, const Terminal& terminal,
                        std::string_view time_zone);

}  // namespace twinprint
