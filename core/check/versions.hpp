#pragma once

#include "core/check/rules.hpp"
#include "core/store/push_log.hpp"

namespace twinprint {

/// As PushLog::since(), without staff's work and with today's teams.
NewVersions versions_to_compare(const PushLog& pushes, const StoreMark& earlier, const Rules& rules);

}  // namespace twinprint
