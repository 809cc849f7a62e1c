#include "core/report/student_text.hpp"

#include <ranges>

#include <fmt/core.h>

#include "core/model/student_view.hpp"
#include "core/report/escape.hpp"
#include "core/report/wording.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_annotation_title = "Similar code";
constexpr std::size_t k_pusher_ranges = 40;
/// A check run's summary takes 65,535 characters.
constexpr std::size_t k_student_markdown_bytes = 60'000;

std::string own_range_text(const OwnLines& lines) {
  return lines_text({.cell = lines.cell, .line = lines.first}, {.cell = lines.last_cell, .line = lines.last});
}

std::string_view student_advice(const StudentView& view) {
  return view.verdict() == Verdict::refused
             ? "This is an automatic check and can be wrong. Keep your commits, and ask the course staff to look."
             : "This is an automatic check, not a judgement. If you have questions, ask the course staff.";
}

}  // namespace

std::string_view student_headline(const StudentView& view) {
  if (view.verdict() == Verdict::clear) {
    return "Checked. There is nothing to report.";
  }
  return view.verdict() == Verdict::refused ? "Not accepted: some of this code is very similar to other work."
                                            : "Some of this code is similar to other work.";
}

std::string place_text(const OwnLines& lines) { return lines.path + ':' + own_range_text(lines); }

std::string student_annotation(const OwnLines& lines) {
  return lines.cell == 0 ? "These lines are similar to other work."
                         : fmt::format("The code at {} is similar to other work.", own_range_text(lines));
}

std::string student_text(const StudentView& view) {
  if (view.verdict() == Verdict::clear) {
    return "";
  }
  std::string text = fmt::format("twinprint: {}\n", student_headline(view));
  for (const OwnLines& lines : view.lines() | std::views::take(k_pusher_ranges)) {
    text += fmt::format("  {}\n", log_text(place_text(lines)));
  }
  if (view.lines().size() > k_pusher_ranges) {
    text += fmt::format("  and {} more\n", view.lines().size() - k_pusher_ranges);
  }
  return text + fmt::format("{}\n", student_advice(view));
}

std::string student_workflow_commands(const StudentView& view) {
  if (view.verdict() == Verdict::clear) {
    return "";
  }
  const std::string_view level = view.verdict() == Verdict::refused ? "error" : "warning";
  if (view.lines().empty()) {
    return workflow_line({.level = level,
                          .title = k_annotation_title,
                          .message = fmt::format("{} {}", student_headline(view), student_advice(view))});
  }
  std::string text;
  for (const OwnLines& lines : view.lines() | std::views::take(k_workflow_annotations)) {
    text += workflow_line({.level = level,
                           .title = k_annotation_title,
                           .message = student_annotation(lines),
                           .file = lines.path,
                           .line = lines.annotated_first(),
                           .end_line = lines.annotated_last()});
  }
  if (view.lines().size() > k_workflow_annotations) {
    text += workflow_line(
        {.level = "notice",
         .title = k_annotation_title,
         .message = fmt::format("The summary lists {} more.", view.lines().size() - k_workflow_annotations)});
  }
  return text;
}

std::string student_markdown(const StudentView& view) {
  std::string text = fmt::format("### Similarity check\n\n{}\n", student_headline(view));
  if (view.verdict() == Verdict::clear) {
    return text;
  }
  if (!view.lines().empty()) {
    text += '\n';
  }
  std::size_t left = view.lines().size();
  for (const OwnLines& lines : view.lines()) {
    const std::string item = fmt::format("- {}\n", markdown_code(place_text(lines)));
    if (text.size() + item.size() > k_student_markdown_bytes) {
      text += fmt::format("- and {} more\n", left);
      break;
    }
    text += item;
    --left;
  }
  return text + fmt::format("\n{}\n", student_advice(view));
}

}  // namespace twinprint
