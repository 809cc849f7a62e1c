#include "core/source/compressed_folder.hpp"

#include <algorithm>
#include <array>

#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr auto k_compression_endings = std::to_array<std::string_view>(
    {".zip", ".jar", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2", ".tar.xz", ".txz", ".tar.zst", ".7z", ".rar"});

/// The size of a tar header. It makes an endless row of empty entries cost something.
constexpr std::uint64_t k_entry_header_bytes = 512;

/// What is unpacked counts against the limits of `gate`, if there is one.
std::optional<std::string> load_entry(CompressedFolderReader& reader, const CompressedEntry& entry, std::uint64_t most,
                                      Gate* gate) {
  if (entry.encrypted) {
    throw Error("it is locked with a password. Pack it again without one.");
  }
  if (entry.declared_size > most) {
    return std::nullopt;
  }
  std::string bytes = reader.read(most);
  // What a solid compressed folder declared has been counted before.
  const std::uint64_t counted = reader.is_solid() ? entry.declared_size : 0;
  if (gate != nullptr) {
    gate->count_unpacked(bytes.size() - std::min<std::uint64_t>(counted, bytes.size()));
  }
  return bytes.size() <= most ? std::optional(std::move(bytes)) : std::nullopt;
}

}  // namespace

std::string_view without_compression_ending(std::string_view path) {
  const std::string name = lower_case(base_name(path));
  const auto* const ending =
      std::ranges::find_if(k_compression_endings, [&](std::string_view one) { return name.ends_with(one); });
  return ending == k_compression_endings.end() ? path : path.substr(0, path.size() - ending->size());
}

bool is_compressed_folder(std::string_view path) { return without_compression_ending(path).size() < path.size(); }

void walk_compressed_folder(CompressedFolderReader& reader, std::string_view folder, Gate& gate) {
  while (const std::optional<CompressedEntry> entry = reader.next()) {
    const std::string path = join_path(folder, entry->path.empty() ? "unnamed" : entry->path);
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
      gate.offer_searched(
          {.path = path, .load = [&](std::uint64_t most) { return load_entry(reader, entry, most, nullptr); }});
    }
    return true;
  }
  if (entry.kind == CompressedEntry::Kind::folder) {
    return true;
  }
  if (!gate.count_entry(path)) {
    return false;
  }
  const OfferedFile file{.path = path,
                         .load = [&](std::uint64_t most) { return load_entry(reader, entry, most, &gate); }};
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
