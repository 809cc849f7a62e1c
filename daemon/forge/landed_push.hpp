#pragma once

#include "daemon/runtime/services.hpp"

namespace twinprint {

/// Checks a push of one ref that a forge has taken already, as the Action or a webhook tells of it, and has its status
/// sent. Gives what the student may learn. Throws Error for a fault of the store or of the starter code.
StudentView check_landed_push(const Services& services, const Course& course, const Assignment& assignment,
                              Checker& checker, const Push& push);

}  // namespace twinprint
