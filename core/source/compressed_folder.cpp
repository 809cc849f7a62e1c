#include "core/source/compressed_folder.hpp"

#include <algorithm>
#include <array>

#include "core/source/kinds/endings.hpp"
#include "core/source/kinds/file_kind.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr auto k_compression_endings = std::to_array<std::string_view>(
    {".zip", ".jar", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2", ".tar.xz", ".txz", ".tar.zst", ".7z", ".rar"});

/// The size of a tar header. It makes an endless row of empty entries cost something.
constexpr std::uint64_t k_entry_header_bytes = 512;

/// What is unpacked for the first time counts against the limits of `gate`, if there is one.
std::string_view unpack_entry(CompressedFolderReader& reader, const CompressedEntry& entry, std::uint64_t most,
                              Gate* gate) {
  if (entry.encrypted) {
    throw Error("it is locked with a password. Pack it again without one.");
  }
  // What a solid compressed folder declared has been counted before.
  const std::uint64_t counted = std::max<std::uint64_t>(reader.unpacked(), reader.is_solid() ? entry.declared_size : 0);
  const std::string_view bytes = reader.read(most);
  if (gate != nullptr) {
    gate->count_unpacked(bytes.size() - std::min<std::uint64_t>(counted, bytes.size()));
  }
  return bytes;
}

OfferedFile offered_entry(CompressedFolderReader& reader, const CompressedEntry& entry, std::string path, Gate* gate) {
  const auto load = [&reader, &entry, gate](std::uint64_t most) -> std::optional<std::string> {
    if (entry.declared_size > most && !entry.encrypted) {
      return std::nullopt;
    }
    const std::string_view bytes = unpack_entry(reader, entry, most, gate);
    return bytes.size() <= most ? std::optional(std::string(bytes)) : std::nullopt;
  };
  const auto head = [&reader, &entry, gate](std::size_t count) {
    try {
      return std::string(unpack_entry(reader, entry, count, gate).substr(0, count));
    } catch (const Error&) {
      return std::string();
    }
  };
  return {.path = std::move(path), .load = load, .head = head};
}

/// Platforms and browsers number a name that is taken before its last ending: "work.tar-1.gz", "work.tar (2).gz".
std::size_t numbered_tar_ending(std::string_view lower_name) {
  constexpr std::string_view tar = ".tar";
  const std::string ending = ending_of(lower_name);
  const std::string inner = ending_of(lower_name.substr(0, lower_name.size() - ending.size()));
  const bool is_numbered = inner.starts_with(tar) && std::ranges::none_of(inner.substr(tar.size()), is_ascii_letter);
  return is_stream_ending(ending) && is_numbered ? inner.size() + ending.size() : 0;
}

/// For an entry without a name, as the one in "main.c.xz".
std::string_view name_within(std::string_view folder) {
  const std::string_view name = base_name(folder);
  const std::string ending = ending_of(name);
  return is_stream_ending(ending) && name.size() > ending.size() ? name.substr(0, name.size() - ending.size())
                                                                 : "unnamed";
}

}  // namespace

std::string_view without_compression_ending(std::string_view path) {
  const std::string name = lower_case(base_name(path));
  const auto* const ending =
      std::ranges::find_if(k_compression_endings, [&](std::string_view one) { return name.ends_with(one); });
  path.remove_suffix(ending == k_compression_endings.end() ? numbered_tar_ending(name) : ending->size());
  return path;
}

bool is_compressed_folder(const OfferedFile& file) { return kind_of_file(file) == FileKind::compressed_folder; }

bool is_compressed_folder(std::string_view path) { return without_compression_ending(path).size() < path.size(); }

void walk_compressed_folder(CompressedFolderReader& reader, std::string_view folder, Gate& gate) {
  while (const std::optional<CompressedEntry> entry = reader.next()) {
    const std::string path =
        join_path(folder, entry->path.empty() ? name_within(folder) : std::string_view(entry->path));
    if (!offer_compressed_entry(reader, *entry, path, gate)) {
      return;
    }
  }
}

bool offer_compressed_entry(CompressedFolderReader& reader, const CompressedEntry& entry, const std::string& path,
                            Gate& gate) {
  if (!gate.count_unpacked(k_entry_header_bytes + path.size() + (reader.is_solid() ? entry.declared_size : 0))) {
    return false;
  }
  // As on disk, what lies in a folder that is left out does not count as looked at.
  const std::size_t last_slash = path.rfind('/');
  const std::string_view folder = std::string_view(path).substr(0, last_slash);
  if (last_slash != std::string::npos && !gate.admits(folder, PathFilter::Kind::folder)) {
    if (entry.kind == CompressedEntry::Kind::file && gate.may_search(folder) && gate.count_searched_entry(folder)) {
      gate.offer_searched(offered_entry(reader, entry, path, nullptr));
    }
    return true;
  }
  if (entry.kind == CompressedEntry::Kind::folder) {
    return true;
  }
  if (!gate.count_entry(path)) {
    return false;
  }
  const OfferedFile file = offered_entry(reader, entry, path, &gate);
  if (entry.kind != CompressedEntry::Kind::file) {
    gate.offer_not_held(path, entry.kind == CompressedEntry::Kind::link ? "a link" : "a special file");
  } else if (path.empty()) {
    gate.offer_archive(file);
  } else {
    gate.offer(file);
  }
  return gate.may_unpack();
}

}  // namespace twinprint
