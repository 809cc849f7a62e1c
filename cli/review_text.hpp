#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/model/report.hpp"
#include "core/report/terminal.hpp"
#include "core/store/store.hpp"

namespace twinprint {

// What `twinprint review` prints. Users' text is made safe for a terminal.

/// The report's findings, and then any other pair that was decided on; with `only`, just those in that state.
std::string review_list_text(const Report& report, const DecisionLog& decisions, std::optional<Review::State> only,
                             const Terminal& terminal);

/// Every decision on a pair, oldest first; empty if there is none.
std::string decisions_text(const DecisionLog& decisions, std::string_view a, std::string_view b,
                           std::string_view time_zone);

/// A student's pushes, and what they were told about each. Throws Error if there is none.
std::string push_history_text(const PushLog& pushes, std::string_view student, const Terminal& terminal,
                              std::string_view time_zone);

/// Each with its number, who allowed it, and who took it back.
std::string allowed_code_text(const std::vector<AllowedCode>& all, std::string_view time_zone);

}  // namespace twinprint
