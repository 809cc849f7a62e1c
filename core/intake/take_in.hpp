#pragma once

#include <string_view>
#include <variant>

#include "core/rank/library.hpp"
#include "core/rank/snapshot.hpp"
#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

/// Decodes the files, chooses their languages, and parses and adds those that the library lacks, in parallel.
/// A bad file becomes Skipped, as does a submission with no source at all. The origin is left to the caller.
/// Thread-safe. Throws Error only for an unknown forced language, or when the library does.
Snapshot take_in(const RawTree& tree, const ReadOptions& options, Library& library);

/// Makes again the document that take_in() made of these bytes.
std::variant<Document, Skipped> remake_document(std::string_view bytes, const DocumentKey& key,
                                                const Limits& limits = {});

}  // namespace twinprint
