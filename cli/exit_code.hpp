#pragma once

namespace twinprint {

/// The program's exit status. A command that fails throws Error instead of setting `error`.
enum class ExitCode { ok = 0, match = 1, error = 2 };

}  // namespace twinprint
