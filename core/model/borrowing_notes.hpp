#pragma once

#include <string>
#include <vector>

#include "core/model/report.hpp"

namespace twinprint {

/// The notes on a report's borrowed and widespread files. They name students, so they are written anew wherever
/// names are changed or left out.
std::vector<std::string> borrowing_notes(const Report& report);

/// The name under which most of its holders have it.
std::string usual_name(const WidespreadFile& file);

}  // namespace twinprint
