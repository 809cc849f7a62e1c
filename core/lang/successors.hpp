#pragma once

#include <string_view>

namespace twinprint {

// `generic` and `ocaml` were released with extensions that now have languages of their own.

/// What a file that was stored under a language is read as today. It is `stored` unless that has handed on the file's
/// extension.
std::string_view successor_language(std::string_view path, std::string_view stored);

}  // namespace twinprint
