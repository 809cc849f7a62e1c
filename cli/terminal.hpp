#pragma once

#include <string_view>

#include "core/report/terminal.hpp"

namespace twinprint {

/// Whether a file descriptor is a terminal that can redraw a line.
bool is_interactive(int descriptor);

/// What can be shown on a file descriptor. Colour needs a terminal, and NO_COLOR unset or empty.
Terminal terminal_on(int descriptor);

/// Writes and flushes standard output. Throws Error if that fails.
void write_standard_output(std::string_view text);

/// Writes one line to standard error, with users' text made safe for a terminal and for the log of a CI job.
void warn(std::string_view message);

}  // namespace twinprint
