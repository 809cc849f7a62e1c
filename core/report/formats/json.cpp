#include <ostream>
#include <utility>

#include "core/report/formats/formats.hpp"
#include "core/report/formats/json_values.hpp"

namespace twinprint {
namespace {

/// Writes an item a line, so that a large report is never in memory as a whole.
template <typename Item>
void write_json_list(std::ostream& out, std::string_view key, const std::vector<Item>& items) {
  out << ",\n  \"" << key << "\": [";
  const char* separator = "\n    ";
  for (const Item& item : items) {
    out << std::exchange(separator, ",\n    ") << json_text(to_json(item));
  }
  out << (items.empty() ? "]" : "\n  ]");
}

}  // namespace

void write_json(std::ostream& out, const Report& report, const WriteOptions& /*options*/) {
  const char* separator = "{\n";
  for (const auto& member : summary_json(report)) {
    out << std::exchange(separator, ",\n") << "  \"" << member.key() << "\": " << json_text(member.value());
  }
  write_json_list(out, "submissions", report.submissions);
  write_json_list(out, "findings", report.findings);
  write_json_list(out, "clusters", report.clusters);
  write_json_list(out, "groups", report.groups);
  write_json_list(out, "skipped", report.skipped);
  write_json_list(out, "widespread_files", report.widespread_files);
  write_json_list(out, "borrowed_matches", report.borrowed_matches);
  write_json_list(out, "allowed_code", report.allowed_code);
  out << "\n}\n";
}

}  // namespace twinprint
