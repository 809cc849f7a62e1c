#pragma once

#include <string>
#include <string_view>

#include "core/source/archive_reader.hpp"
#include "core/source/gate.hpp"

namespace twinprint {

/// Whether its ending, in any case, is that of a format that ArchiveReader reads.
bool is_archive_name(std::string_view path);

/// "work" for "work.tar.gz". A path with no such ending stays whole.
std::string_view without_archive_ending(std::string_view path);

/// Passes an archive's entries through the gate, under `folder`. Throws Error where the archive is damaged.
void walk_archive(ArchiveReader& reader, std::string_view folder, Gate& gate);

/// Passes the reader's current entry through the gate as `path`; an empty path makes that entry, itself an archive,
/// the whole submission. False when the gate will take no more.
bool offer_archive_entry(ArchiveReader& reader, const ArchiveEntry& entry, const std::string& path, Gate& gate);

}  // namespace twinprint
