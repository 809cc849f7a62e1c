#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <CLI/App.hpp>

#include "core/rank/cohort.hpp"
#include "core/report/writer.hpp"

namespace twinprint {

/// How a command shows a report. It must outlive the parsing of the command line.
struct OutputOptions {
  std::string format_name;       ///< Empty: by the ending of `output`, else a table.
  std::filesystem::path output;  ///< Empty: standard output.
  std::optional<double> min_score;
  std::optional<std::size_t> top;
  bool anonymise = false;
  std::vector<std::string> case_of;

  /// Adds --format, --output, --min-score, --top, --anonymise and --case.
  void add_to(CLI::App& command);

  /// Throws Error if that would put a table under the name of a PDF or an office program's file.
  Format format() const;

  /// Asks for the chosen pairs, and for no more explained findings than the format shows.
  ReportOptions report_options() const;

  /// Writes the report. `options` brings what only the command knows, such as `compare`; the terminal, `anonymise`
  /// and `case_of` are set here. Throws Error if the write fails.
  void write(const Report& report, WriteOptions options = {}) const;

  /// Tells on standard error of the notes and of the first few skipped items that need attention, unless write()
  /// shows them on the terminal anyway. Notes that were `told` before are not repeated.
  void write_warnings(const Report& report, const std::vector<std::string>& told = {}) const;
};

}  // namespace twinprint
