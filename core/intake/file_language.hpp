#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "core/lang/languages.hpp"
#include "core/source/decode/decode_file.hpp"
#include "core/source/raw_tree.hpp"

namespace twinprint {

// The language for a file's DocumentKey. `asked` comes from asked_language().

/// None unless the name settles it, so that the file need not be decoded.
std::optional<std::string_view> language_by_name(const RawFile& file, std::string_view asked);

/// Or why the file is not compared; the path is left to the caller.
std::variant<std::string, Skipped> language_by_content(const RawFile& file, const DecodedFile& decoded,
                                                       const Neighbours& neighbours, std::string_view asked);

/// The text to parse, given the language in the key.
SourceText code_in(DecodedFile decoded, std::string_view key_language);

}  // namespace twinprint
