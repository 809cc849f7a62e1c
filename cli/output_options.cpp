#include "cli/output_options.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>

#include <CLI/CLI.hpp>
#include <unistd.h>

#include "cli/common_options.hpp"
#include "cli/terminal.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_most_warnings = 10;

/// Finds a mistyped folder before the work rather than after it.
std::string check_output_folder(const std::string& output) {
  const std::filesystem::path folder = std::filesystem::path(output).parent_path();
  std::error_code ignored;
  if (folder.empty() || std::filesystem::is_directory(folder, ignored)) {
    return "";
  }
  return fmt::format("there is no folder {}. Create it first.", folder.string());
}

void write_output_file(const std::filesystem::path& path, std::string_view text) {
  std::ofstream file(path, std::ios::binary);
  file << text;
  file.close();
  if (!file) {
    throw Error("cannot write {}: {}. Check that its folder is writable and has room.", path.string(),
                system_error_text());
  }
}

}  // namespace

void OutputOptions::add_to(CLI::App& command) {
  const std::string group = "Output";
  command.add_option("--format", format_name, "Default: by the ending of --output, else table")
      ->check(CLI::IsMember(format_names()))
      ->group(group);
  command.add_option("-o,--output", output, "Write to this file instead of standard output")
      ->type_name("FILE")
      ->check(check_output_folder)
      ->group(group);
  command.add_option("--min-score", min_score, "List the pairs from this score (0 to 1) on, not just the flagged ones")
      ->type_name("X")
      ->check(check_fraction)
      ->group(group);
  command.add_option("--top", top, "List at most this many pairs")->type_name("N")->check(check_count)->group(group);
  command.add_flag("--anonymise", anonymise, "Replace people's names in ids, paths and comments")->group(group);
  command.add_option("--case", case_of, "Write one case: the pairs among these submissions, or the cluster of one")
      ->type_name("NAME")
      ->group(group);
}

Format OutputOptions::format() const {
  if (!format_name.empty()) {
    return parse_format(format_name);
  }
  const std::string ending = lower_case(output.extension().native());
  for (const Format known : {Format::csv, Format::json, Format::sarif, Format::html, Format::markdown}) {
    if (ending == file_extension(known)) {
      return known;
    }
  }
  if (ending == ".pdf" || ending == ".xlsx" || ending == ".docx") {
    throw Error("no format ends in {}. Write .html, which a browser prints, or .csv for a spreadsheet.", ending);
  }
  return Format::table;
}

ReportOptions OutputOptions::report_options() const {
  ReportOptions options{.min_score = min_score, .explain = findings_to_explain(format())};
  options.top = top.value_or(options.top);
  return options;
}

void OutputOptions::write(const Report& report, WriteOptions options) const {
  options.terminal = output.empty() ? terminal_on(STDOUT_FILENO) : Terminal();
  options.anonymise = anonymise;
  options.case_of = case_of;
  // Made in full first, so that a fault does not cost the earlier report in that file.
  std::ostringstream text;
  write_report(text, report, format(), options);
  if (output.empty()) {
    write_standard_output(text.view());
  } else {
    write_output_file(output, text.view());
  }
}

void OutputOptions::write_warnings(const Report& report, const std::vector<std::string>& told) const {
  if (output.empty() && format() == Format::table && case_of.empty() && is_interactive(STDOUT_FILENO)) {
    return;
  }
  std::size_t warnings = 0;
  for (const auto& [submission, skipped] : report.skipped) {
    if (needs_attention(skipped) && warnings++ < k_most_warnings) {
      warn(fmt::format("skipped {}: {}", submission_path(submission, skipped.path), skipped.message));
    }
  }
  if (warnings > k_most_warnings) {
    warn(fmt::format("and {} more like these. --format json and html list each.", warnings - k_most_warnings));
  }
  if (const std::size_t routine = report.skipped.size() - warnings; routine > 0) {
    warn(fmt::format("left out as excluded, empty or not source: {}. --format json and html list each.", routine));
  }
  for (const std::string& note : report.notes) {
    if (std::ranges::count(told, note) == 0) {
      warn(note);
    }
  }
}

}  // namespace twinprint
