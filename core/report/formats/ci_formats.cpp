#include <ostream>
#include <ranges>

#include "core/report/escape.hpp"
#include "core/report/formats/file_marks.hpp"
#include "core/report/formats/formats.hpp"
#include "core/report/formats/json_values.hpp"
#include "core/report/wording.hpp"

namespace twinprint {
namespace {

boost::json::object code_quality_json(const FileMark& mark) {
  using boost::json::object;
  return {{"description", to_json(mark.message)},
          {"check_name", mark.rule.id},
          {"fingerprint", mark.fingerprint},
          {"severity", mark.warning ? "major" : "info"},
          {"location", object{{"path", to_json(mark.place.file)},
                              {"lines", object{{"begin", mark.place.first.line}, {"end", mark.place.last.line}}}}}};
}

}  // namespace

void write_workflow_commands(std::ostream& out, const Report& report, const WriteOptions& options) {
  std::string outcome = outcome_text(report);
  for (const std::string& note : report.notes) {
    outcome += ' ' + note;
  }
  if (!report.skipped.empty()) {
    outcome += " Not compared: " + skipped_text(report.skipped) + '.';
  }
  if (const std::string basis = basis_text(report); !basis.empty()) {
    outcome += ' ' + basis;
  }
  const std::vector<FileMark> marks = file_marks(report, options);
  if (marks.size() > k_workflow_annotations) {
    outcome += " Only the first places are marked; the other formats have them all.";
  }
  out << workflow_line({.level = "notice", .title = "twinprint", .message = outcome});
  for (const FileMark& mark : marks | std::views::take(k_workflow_annotations)) {
    out << workflow_line({.level = "warning",
                          .title = mark.rule.title,
                          .message = mark.message,
                          .file = mark.place.file,
                          .line = mark.place.first.line,
                          .end_line = mark.place.last.line});
  }
}

void write_code_quality(std::ostream& out, const Report& report, const WriteOptions& options) {
  out << json_text(json_array(file_marks(report, options), code_quality_json)) << '\n';
}

}  // namespace twinprint
