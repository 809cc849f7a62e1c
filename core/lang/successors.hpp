#pragma once

#include <string_view>

namespace twinprint {

// `generic` and `ocaml` were released with extensions that now have languages of their own. Other languages were
// released with files whose content now shows them to be in another.

/// What a file that was stored under a language is read as today. It is `stored` unless that has handed on the file's
/// extension.
std::string_view successor_language(std::string_view path, std::string_view stored);

/// Whether only the file's content can tell if it is still read as `stored`. Then successor_language() does not say.
bool successor_needs_content(std::string_view path, std::string_view stored);

}  // namespace twinprint
