#pragma once

#include <string>

#include <CLI/CLI.hpp>

namespace twinprint {

/// For CLI::App::failure_message(): what is wrong with a command line, the nearest name for a mistyped command or
/// option, and whose --help to read.
std::string usage_error_text(const CLI::App* program, const CLI::Error& error);

}  // namespace twinprint
