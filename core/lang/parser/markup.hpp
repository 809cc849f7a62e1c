#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/lang/parser/graft.hpp"

namespace twinprint {

// What it takes to read pages as browsers and template engines do. All of it keeps offsets, and takes linear time.

/// The text for the HTML grammar, with `_` for what is text to a browser or a template engine but an error to the
/// grammar: a stray `<`, `>` or `&`, and what stands between braces.
std::string smooth_markup(std::string_view text);

/// The markup in the holes of a program, with `_` for the code between them, so that it can be parsed as one page.
std::string markup_around_code(std::string_view text, std::span<const Hole> holes);

/// The language of the script or style in a hole of a page, going by its tag's `lang` or `type`.
/// None for data, and for a language without a grammar.
std::optional<std::size_t> language_of_hole(const Document& page, std::string_view text, const Hole& hole);

}  // namespace twinprint
