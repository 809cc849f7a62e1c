#pragma once

#include <cstddef>
#include <iosfwd>

#include "core/report/writer.hpp"

namespace twinprint {

// The writers behind write_report(), which has already narrowed and anonymised the report.

void write_table(std::ostream& out, const Report& report, const WriteOptions& options);
void write_csv(std::ostream& out, const Report& report, const WriteOptions& options);
void write_json(std::ostream& out, const Report& report, const WriteOptions& options);
void write_sarif(std::ostream& out, const Report& report, const WriteOptions& options);
void write_html(std::ostream& out, const Report& report, const WriteOptions& options);
void write_workflow_commands(std::ostream& out, const Report& report, const WriteOptions& options);
void write_code_quality(std::ostream& out, const Report& report, const WriteOptions& options);
void write_markdown(std::ostream& out, const Report& report, const WriteOptions& options);
void write_listing(std::ostream& out, const Report& report, const WriteOptions& options);

/// Few enough for a GitHub step summary, which takes 1 MiB.
constexpr std::size_t k_markdown_rows = 200;

constexpr std::string_view k_evidence_reminder = "A score is evidence for a person to read, not a verdict.";

}  // namespace twinprint
