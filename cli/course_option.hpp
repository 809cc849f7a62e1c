#pragma once

#include <filesystem>

#include <CLI/CLI.hpp>

namespace twinprint {

/// Gives a command the --config option, and `file` its default. `file` must outlive the parsing.
inline void add_config_option(CLI::App& command, std::filesystem::path& file) {
  file = "course.yml";
  command.add_option("-c,--config", file, "The course file")
      ->type_name("FILE")
      ->envname("TWINPRINT_CONFIG")
      ->default_str(file.string());
}

}  // namespace twinprint
