#pragma once

#include <string>

#include "ci/forge/forge.hpp"
#include "ci/forge/rest_api.hpp"

namespace twinprint {

/// Makes the App's newest check run on a commit show `status`, with every annotation once.
///
/// GitHub appends annotations and never takes one back. So this asks first what is there: a run that stands for the
/// same status is continued from its count of annotations, and any other is succeeded by a new run. Nothing needs to
/// be remembered between attempts, and so neither a lost reply nor a lost store can double an annotation.
/// `repository_path` is "/repos/OWNER/NAME".
void post_check_run(RestApi& api, const ForgeSettings& settings, const std::string& app_id,
                    const std::string& repository_path, const CommitStatus& status);

}  // namespace twinprint
