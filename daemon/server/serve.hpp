#pragma once

#include <filesystem>
#include <string>

namespace twinprint {

/// Runs the daemon until SIGTERM or SIGINT; SIGHUP reloads the course file. It logs to standard error, from the level
/// named (debug, info, warning or error) on. Call it before the process has other threads. Throws Error if it cannot
/// start.
void serve(const std::filesystem::path& course_file, const std::string& log_level);

}  // namespace twinprint
