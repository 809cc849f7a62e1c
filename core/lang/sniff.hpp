#pragma once

#include <string_view>

namespace twinprint {

/// Whether the text, outside its comments and strings, has something that C lacks.
bool looks_like_cpp(std::string_view text);

/// The program that a `#!` line names, without folder or version: "python" for `#!/usr/bin/env python3.12`.
/// Empty if there is no such line.
std::string_view interpreter_of(std::string_view text);

}  // namespace twinprint
