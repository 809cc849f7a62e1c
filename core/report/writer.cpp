#include "core/report/writer.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include <fmt/format.h>

#include "core/report/anonymiser.hpp"
#include "core/report/formats/formats.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

struct FormatInfo {
  Format format;
  std::string_view name;
  std::string_view extension;
  std::size_t explained;
  void (*write)(std::ostream&, const Report&, const WriteOptions&);
};

constexpr std::size_t k_every_finding = std::numeric_limits<std::size_t>::max();

constexpr std::array k_formats{
    FormatInfo{Format::table, "table", ".txt", 50, write_table},
    FormatInfo{Format::csv, "csv", ".csv", 0, write_csv},
    FormatInfo{Format::json, "json", ".json", k_every_finding, write_json},
    FormatInfo{Format::sarif, "sarif", ".sarif", k_every_finding, write_sarif},
    FormatInfo{Format::html, "html", ".html", 1000, write_html},
    FormatInfo{Format::github, "github", ".github.txt", 50, write_workflow_commands},
    FormatInfo{Format::codequality, "codequality", ".codequality.json", k_every_finding, write_code_quality},
    FormatInfo{Format::markdown, "markdown", ".md", k_markdown_rows, write_markdown},
    FormatInfo{Format::listing, "listing", ".listing.txt", k_every_finding, write_listing},
};

const FormatInfo& info_of(Format format) { return *std::ranges::find(k_formats, format, &FormatInfo::format); }

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(k_formats.size());
  for (const FormatInfo& info : k_formats) {
    names.emplace_back(info.name);
  }
  return names;
}

std::string_view name_of(Format format) { return info_of(format).name; }

Format parse_format(std::string_view name) {
  const auto* info = std::ranges::find(k_formats, name, &FormatInfo::name);
  if (info == k_formats.end()) {
    throw Error("there is no format \"{}\"; choose one of {}", printable(name), fmt::join(format_names(), ", "));
  }
  return info->format;
}

std::string_view file_extension(Format format) { return info_of(format).extension; }

std::size_t findings_to_explain(Format format) { return info_of(format).explained; }

void write_report(std::ostream& out, const Report& report, Format format, const WriteOptions& options) {
  std::optional<Report> narrowed;
  if (!options.case_of.empty()) {
    narrowed = narrow_to_case(report, options.case_of, options.compare);
  }
  const Report& shown = narrowed ? *narrowed : report;
  if (!options.anonymise) {
    info_of(format).write(out, shown, options);
    return;
  }
  // Made from the whole class, so that a submission has the same alias in the report and in its case file.
  Anonymiser anonymiser(report, options.people_of);
  WriteOptions anonymous = options;
  anonymous.compare = anonymiser.through_aliases(options.compare);
  anonymous.locate = nullptr;
  info_of(format).write(out, anonymiser.anonymised(shown), anonymous);
}

}  // namespace twinprint
