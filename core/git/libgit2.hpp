#pragma once

#include <string_view>

namespace twinprint {

/// Sets libgit2 up on the first call. That takes milliseconds, which a run without repositories never pays.
void start_libgit2();

/// Throws Error, with libgit2's own cause, if `status` is one of its failures.
void check_libgit2(int status, std::string_view what_is_read);

}  // namespace twinprint
