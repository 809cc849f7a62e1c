#pragma once

#include <optional>
#include <string>
#include <vector>

#include "config/roster/roster.hpp"
#include "core/intake/submitter.hpp"

namespace twinprint {

/// Who on the roster handed in: by an id, else by a name that only one person or a team has. The platform's number
/// only chooses among namesakes, or stands in for a name that is missing.
std::vector<const Person*> people_behind(const Roster& roster, const Submitter& submitter);

/// For ScanRequest::roster.
std::optional<Enrolment> enrolment_of(const Roster& roster, const Submitter& submitter);

/// The names of teams that are more likely sections.
std::vector<std::string> large_teams(const Roster& roster);

}  // namespace twinprint
