#pragma once

#include <CLI/CLI.hpp>

#include "cli/exit_code.hpp"

namespace twinprint {

// Each adds the command of its file, which runs during parsing. `exit_code` must outlive that.
void add_backup_command(CLI::App& app, ExitCode& exit_code);
void add_doctor_command(CLI::App& app, ExitCode& exit_code);
void add_forget_command(CLI::App& app, ExitCode& exit_code);
void add_init_command(CLI::App& app, ExitCode& exit_code);
void add_install_command(CLI::App& app, ExitCode& exit_code);
void add_languages_command(CLI::App& app, ExitCode& exit_code);
void add_manual_command(CLI::App& app, ExitCode& exit_code);
void add_report_command(CLI::App& app, ExitCode& exit_code);
void add_review_command(CLI::App& app, ExitCode& exit_code);
void add_scan_command(CLI::App& app, ExitCode& exit_code);
void add_serve_command(CLI::App& app, ExitCode& exit_code);
void add_sweep_command(CLI::App& app, ExitCode& exit_code);

}  // namespace twinprint
