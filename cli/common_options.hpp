#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include <CLI/CLI.hpp>

namespace twinprint {

/// None unless all of the text is one finite number.
std::optional<double> parse_number(std::string_view text);

// Checks for CLI11 options: each gives what is wrong, or nothing. Its own let "nan" and "-1" through.

/// From 0 to 1.
std::string check_fraction(const std::string& text);
/// A whole number from 0 on.
std::string check_count(const std::string& text);

/// Gives a command the --config option, and `file` its default. `file` must outlive the parsing.
inline void add_config_option(CLI::App& command, std::filesystem::path& file) {
  file = "course.yml";
  command.add_option("-c,--config", file, "The course file")
      ->type_name("FILE")
      ->envname("TWINPRINT_CONFIG")
      ->default_str(file.string());
}

/// Gives a command the --jobs option, for with_threads(). `jobs` must outlive the parsing.
inline void add_jobs_option(CLI::App& command, unsigned& jobs) {
  command.add_option("-j,--jobs", jobs, "Threads to use (default: one a core)")->type_name("N")->check(check_count);
}

}  // namespace twinprint
