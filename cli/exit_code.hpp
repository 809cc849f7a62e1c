#pragma once

namespace twinprint {

/// The program's exit status. An Error that a command throws becomes `error` too.
enum class ExitCode { ok = 0, match = 1, error = 2 };

}  // namespace twinprint
