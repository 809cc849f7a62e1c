#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/detect/catalog.hpp"
#include "core/model/report.hpp"
#include "core/report/terminal.hpp"

namespace twinprint {

/// The outputs for staff. docs/output.md describes them.
enum class Format : std::uint8_t { table, csv, json, sarif, html, github, codequality, markdown, listing };

/// What users call the formats.
std::vector<std::string> format_names();
std::string_view name_of(Format format);
/// Throws Error, naming the valid values.
Format parse_format(std::string_view name);
/// The usual ending of a file in this format, such as ".html".
std::string_view file_extension(Format format);

/// How many of the best findings the format shows with their matches: the value for ReportOptions::explain.
std::size_t findings_to_explain(Format format);

/// Gives the explained finding for two names, as Cohort::compare does.
using PairLookup = std::function<std::optional<Finding>(std::string_view a, std::string_view b)>;

struct WriteOptions {
  Terminal terminal;       ///< For `table` and `listing`.
  bool anonymise = false;  ///< Replaces people's names in ids, paths, comments, strings and notes.
  /// By submission, the further names that `anonymise` must hide, such as a roster's.
  std::function<std::vector<std::string>(std::string_view submission)> people_of;
  bool within = false;  ///< The report was made with ReportOptions::within, so clone groups are shown too.
  /// Writes just this case: see narrow_to_case(). As `html` it becomes the case file, laid out for printing.
  std::vector<std::string> case_of;
  /// Needed for `case_of` to reach pairs that the report leaves out, and for `html` to show the code of the nearest
  /// unflagged answers.
  PairLookup compare;
  /// Where a submission's file lies, for the formats that annotate files. By default "submission/path".
  std::function<std::string(std::string_view submission, std::string_view path)> locate;
};

/// Throws Error for a bad `case_of`, before anything is written.
void write_report(std::ostream& out, const Report& report, Format format, const WriteOptions& options = {});

/// The part of a report that a board may see: the pairs among two or more names, or the cluster of a single name.
/// Of the rest of the class only figures remain. Throws Error for an unknown name, or when there is no such pair.
Report narrow_to_case(const Report& report, const std::vector<std::string>& names, const PairLookup& compare = {});

}  // namespace twinprint
