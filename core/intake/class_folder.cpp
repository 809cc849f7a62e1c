#include "core/intake/class_folder.hpp"

#include <limits>

#include "core/intake/compressed_class.hpp"
#include "core/lang/languages.hpp"
#include "core/source/clutter.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

void read_listed(const std::filesystem::path& path, FolderEntry::Kind kind, const ReadOptions& options,
                 const VersionVisitor& visit) {
  std::error_code error;
  if (kind == FolderEntry::Kind::link) {
    visit({.skipped = {{.reason = Skipped::Reason::not_held,
                        .message = "a symbolic link, which is not followed. Put the submission itself here."}}},
          {});
  } else if (!std::filesystem::exists(path, error)) {
    visit({.skipped = {{.reason = Skipped::Reason::unreadable,
                        .message = "it cannot be reached. Check the permissions of the folder that it is in."}}},
          {});
  } else {
    read_path(path, options, History::branches, visit);
  }
}

RawTree read_parts(const std::filesystem::path& root, const std::vector<Part>& parts, const ReadOptions& options) {
  Gate gate = make_gate(options);
  for (const auto& [source, path, kind] : parts) {
    if (kind == FolderEntry::Kind::folder) {
      walk_folder(root / source, gate, path);
    } else if (kind != FolderEntry::Kind::file) {
      gate.offer_not_held(path, kind == FolderEntry::Kind::link ? "a symbolic link" : "a special file");
    } else if (path.empty()) {
      gate.offer_archive(file_on_disk(root / source, ""));
    } else {
      gate.offer(file_on_disk(root / source, path));
    }
  }
  return std::move(gate).finish();
}

class ClassOnDisk final : public ClassFolder {
 public:
  using ClassFolder::ClassFolder;

  bool is_compressed() const override { return false; }

  std::vector<FolderEntry> list(const std::string& folder, std::uint64_t most) const override {
    std::uint64_t count = 0;
    std::vector<FolderEntry> entries =
        list_folder(location() / folder, [&](const std::string& /*name*/) { return ++count <= most; });
    if (count > most) {
      throw Error("it has too many entries.");
    }
    std::erase_if(entries, [](const FolderEntry& entry) { return is_clutter(entry.name); });
    return entries;
  }

  bool is_repository(const std::string& folder) const override { return Repository::exists_at(location() / folder); }

  std::map<std::string, std::string> load(const std::set<std::string>& files, std::uint64_t most) const override {
    std::map<std::string, std::string> loaded;
    for (const std::string& file : files) {
      try {
        if (std::optional<std::string> bytes = file_on_disk(location() / file, file).load(most)) {
          most -= bytes->size();
          loaded.emplace(file, std::move(*bytes));
        }
      } catch (const Error&) {
        continue;
      }
    }
    return loaded;
  }

  std::shared_ptr<const ClassFolder> open(const std::string& file, const Limits& limits) const override {
    return open_compressed_class(location() / file, limits);
  }

  std::vector<VersionReader> readers(std::span<const std::vector<Part>> submissions,
                                     const ReadOptions& options) const override {
    std::vector<VersionReader> all;
    for (const std::vector<Part>& parts : submissions) {
      all.emplace_back([root = location(), parts, &options](const VersionVisitor& visit) {
        const Part& first = parts.front();
        if (parts.size() == 1 && (first.path.empty() || first.path == base_name(first.source))) {
          read_listed(root / first.source, first.kind, options, visit);
        } else {
          visit(read_parts(root, parts, options), {});
        }
      });
    }
    return all;
  }
};

Place place_in(std::shared_ptr<const ClassFolder> root, std::string folder, std::uint64_t most) {
  std::vector<FolderEntry> entries = root->list(folder, most);
  return {.root = std::move(root), .folder = std::move(folder), .entries = std::move(entries)};
}

}  // namespace

Place Place::at(const std::filesystem::path& path) try {
  return place_in(std::filesystem::is_directory(path) ? std::make_shared<const ClassOnDisk>(path)
                                                      : open_compressed_class(path, std::nullopt),
                  "", std::numeric_limits<std::uint64_t>::max());
} catch (const Error& error) {
  throw Error("{}: {}", path.string(), error.what());
}

std::string Place::source_of(std::string_view name) const { return join_path(folder, name); }

std::optional<Place> Place::enter(const FolderEntry& entry, const Limits& limits) const try {
  if (!holds_files(entry)) {
    return std::nullopt;
  }
  return is_folder(entry) ? place_in(root, source_of(entry.name), limits.tree_entries)
                          : place_in(root->open(source_of(entry.name), limits), "", limits.tree_entries);
} catch (const Error&) {
  return std::nullopt;  // It is then a submission, and reading that names the trouble.
}

bool is_folder(const FolderEntry& entry) { return entry.kind == FolderEntry::Kind::folder; }

bool holds_files(const FolderEntry& entry) {
  return is_folder(entry) || (entry.kind == FolderEntry::Kind::file && is_compressed_folder(entry.name));
}

bool may_hold_source(const FolderEntry& entry, const ReadOptions& options) {
  return holds_files(entry) || could_be_source(entry.name, asked_language(options.language));
}

std::string stem_of(const FolderEntry& entry) {
  const std::string& name = entry.name;
  if (!is_folder(entry) && is_compressed_folder(name)) {
    return std::string(without_compression_ending(name));
  }
  const std::size_t dot = name.rfind('.');
  const bool has_ending = dot != std::string::npos && name.find('/', dot) == std::string::npos;
  return has_ending && (!is_folder(entry) || name.ends_with(".git")) ? name.substr(0, dot) : name;
}

}  // namespace twinprint
