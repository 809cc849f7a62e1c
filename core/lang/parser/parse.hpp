#pragma once

#include <string_view>
#include <variant>

#include "core/lang/document.hpp"
#include "core/source/read_options.hpp"
#include "core/source/skipped.hpp"

namespace twinprint {

/// Parses text in the named language, syntax errors and all. Thread-safe.
/// Past a limit it gives Skipped, whose path is left to the caller. Throws Error for an unknown language.
/// `time_share` is the part of the limit `parse_milliseconds` that it may take.
std::variant<Document, Skipped> parse(SourceText source, std::string_view language, const Limits& limits = {},
                                      double time_share = 1);

/// For text that must give a document. Past a limit, the generic tokenizer reads it, and there is no tree.
/// Throws Error for an unknown language, and for text of 2 GiB or more.
Document parse_or_tokenize(SourceText source, std::string_view language, const Limits& limits);

/// Changes whenever the same text would give another Document, which makes stored documents stale.
std::string_view document_scheme();

}  // namespace twinprint
