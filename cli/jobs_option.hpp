#pragma once

#include <CLI/CLI.hpp>

#include "cli/number_checks.hpp"

namespace twinprint {

/// Gives a command the --jobs option, for with_threads(). `jobs` must outlive the parsing.
inline void add_jobs_option(CLI::App& command, unsigned& jobs) {
  command.add_option("-j,--jobs", jobs, "Threads to use (default: one a core)")->type_name("N")->check(check_count);
}

}  // namespace twinprint
