#pragma once

#include <string>
#include <string_view>

#include "core/model/student_view.hpp"

namespace twinprint {

// All that is written for a student.

/// One sentence of at most 140 characters, for a commit status or the title of a check run.
std::string_view student_headline(const StudentView& view);

/// "main.c:3-9". The caller escapes it.
std::string place_text(const OwnLines& lines);

/// The message of an annotation on `lines`. For a notebook it names the cells.
std::string student_annotation(const OwnLines& lines);

/// What `git push` prints, with a `path:first-last` line for each range. Empty when clear.
std::string student_text(const StudentView& view);

/// GitHub workflow commands, no more than one step may show. Empty when clear.
std::string student_workflow_commands(const StudentView& view);

/// Markdown short enough for a step summary or a check run's summary.
std::string student_markdown(const StudentView& view);

}  // namespace twinprint
