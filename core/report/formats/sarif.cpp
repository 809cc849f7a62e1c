#include <ostream>

#include <fmt/core.h>

#include "core/report/escape.hpp"
#include "core/report/formats/file_marks.hpp"
#include "core/report/formats/formats.hpp"
#include "core/report/formats/json_values.hpp"
#include "core/report/wording.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

namespace json = boost::json;

/// GitHub refuses a run with more.
constexpr std::size_t k_sarif_results = 25'000;

json::object sarif_message(std::string_view text) { return {{"text", to_json(sarif_text(text))}}; }

json::array sarif_locations(const MarkedPlace& place) {
  const json::object physical{{"artifactLocation", json::object{{"uri", uri_path(place.file)}}},
                              {"region", json::object{{"startLine", place.first.line},
                                                      {"startColumn", place.first.column},
                                                      {"endLine", place.last.line},
                                                      {"endColumn", place.last.column + 1}}}};
  return json::array(1, json::object{{"physicalLocation", physical}});
}

json::object sarif_result(const FileMark& mark) {
  return {{"ruleId", mark.rule.id},
          {"level", mark.warning ? "warning" : "note"},
          {"message", sarif_message(mark.message)},
          {"locations", sarif_locations(mark.place)},
          {"relatedLocations", sarif_locations(mark.counterpart)},
          {"partialFingerprints", json::object{{"twinprint/v1", mark.fingerprint}}}};
}

json::object sarif_rule(const MarkRule& rule) {
  return {{"id", rule.id},
          {"shortDescription", sarif_message(rule.title)},
          {"fullDescription", sarif_message(rule.description)},
          {"help", sarif_message(k_evidence_reminder)}};
}

json::array sarif_notifications(const Report& report, std::size_t results) {
  json::array notifications;
  const auto add = [&](std::string_view level, std::string_view text) {
    notifications.emplace_back(json::object{{"level", level}, {"message", sarif_message(text)}});
  };
  for (const std::string& note : report.notes) {
    add("note", note);
  }
  if (results > k_sarif_results) {
    add("warning", fmt::format("Only the first {} of {} results are given.", k_sarif_results, results));
  }
  for (const auto& [submission, item] : report.skipped) {
    add(needs_attention(item) ? "warning" : "note",
        fmt::format("{} was not compared: {}", submission_path(submission, item.path), item.message));
  }
  return notifications;
}

}  // namespace

void write_sarif(std::ostream& out, const Report& report, const WriteOptions& options) {
  std::vector<FileMark> marks = file_marks(report, options);
  const json::object invocation{{"executionSuccessful", true},
                                {"toolExecutionNotifications", sarif_notifications(report, marks.size())}};
  marks.resize(std::min(marks.size(), k_sarif_results));
  const json::object driver{{"name", "twinprint"},
                            {"semanticVersion", version()},
                            {"rules", json::array{sarif_rule(k_similar_code_rule), sarif_rule(k_repeated_code_rule)}}};
  const json::object run{{"tool", json::object{{"driver", driver}}},
                         {"invocations", json::array(1, invocation)},
                         {"columnKind", "unicodeCodePoints"},
                         {"properties", basis_json(report)},
                         {"results", json_array(marks, sarif_result)}};
  out << json_text(json::object{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                                {"version", "2.1.0"},
                                {"runs", json::array(1, run)}})
      << '\n';
}

}  // namespace twinprint
