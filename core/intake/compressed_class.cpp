#include "core/intake/compressed_class.hpp"

#include <algorithm>
#include <deque>
#include <vector>

#include "core/source/clutter.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// No submission begins further down.
constexpr std::size_t k_deepest_listed = 24;

FolderEntry::Kind listed_kind(CompressedEntry::Kind kind) {
  if (kind == CompressedEntry::Kind::file || kind == CompressedEntry::Kind::folder) {
    return kind == CompressedEntry::Kind::file ? FolderEntry::Kind::file : FolderEntry::Kind::folder;
  }
  return kind == CompressedEntry::Kind::link ? FolderEntry::Kind::link : FolderEntry::Kind::other;
}

class CompressedClass final : public ClassFolder {
 public:
  /// `bytes` are those of one that lies in another.
  CompressedClass(std::filesystem::path file, std::optional<std::string> bytes, const std::optional<Limits>& limits)
      : ClassFolder(std::move(file)), m_bytes(std::move(bytes)) {
    CompressedFolderReader reader = start();
    std::uint64_t entries = 0;
    std::uint64_t unpacked = 0;
    while (const std::optional<CompressedEntry> entry = reader.next()) {
      if (limits) {
        entries += 1 + entry->path.size() / k_path_bytes_per_entry;
        unpacked += reader.is_solid() ? std::min(entry->declared_size, limits->archive_bytes + 1) : 0;
        if (entries > limits->tree_entries || unpacked > limits->archive_bytes) {
          throw Error("it is too large.");
        }
      }
      note(*entry);
    }
  }

  bool is_compressed() const override { return true; }

  std::vector<FolderEntry> list(const std::string& folder, std::uint64_t most) const override {
    std::vector<FolderEntry> entries;
    if (const auto found = m_folders.find(folder); found != m_folders.end()) {
      if (found->second.size() > most) {
        throw Error("it has too many entries.");
      }
      for (const auto& [name, kind] : found->second) {
        entries.push_back({.name = name, .kind = kind});
      }
    }
    return entries;
  }

  bool is_repository(const std::string& folder) const override { return m_work_trees.contains(folder); }

  std::map<std::string, std::string> load(const std::set<std::string>& files, std::uint64_t most) const override {
    std::map<std::string, std::string> loaded;
    CompressedFolderReader reader = start();
    for (std::optional<CompressedEntry> entry; loaded.size() < files.size() && (entry = reader.next());) {
      if (!files.contains(entry->path) || entry->encrypted || entry->declared_size > most) {
        continue;
      }
      try {
        if (const std::string_view bytes = reader.read(most); bytes.size() <= most) {
          most -= bytes.size();
          loaded.emplace(entry->path, bytes);
        }
      } catch (const Error&) {
        continue;
      }
    }
    return loaded;
  }

  std::shared_ptr<const ClassFolder> open(const std::string& file, const Limits& limits) const override {
    std::map<std::string, std::string> loaded;
    if (!m_bytes) {
      loaded = load({file}, limits.submission_bytes);
    }
    if (loaded.empty()) {
      throw Error("it is too large, or lies inside too many archives.");
    }
    return std::make_shared<const CompressedClass>(location() / file, std::move(loaded.at(file)), limits);
  }

  std::vector<VersionReader> readers(std::span<const std::vector<Part>> submissions,
                                     const ReadOptions& options) const override {
    std::deque<Gate> gates;
    Destinations destinations;
    for (const std::vector<Part>& parts : submissions) {
      gates.push_back(make_gate(options));
      for (const Part& part : parts) {
        destinations.emplace(part.source, std::pair(&gates.back(), std::string_view(part.path)));
      }
    }
    CompressedFolderReader reader = start();
    while (const std::optional<CompressedEntry> entry = reader.next()) {
      hand_over(reader, *entry, destinations);
    }
    std::vector<VersionReader> all;
    all.reserve(gates.size());
    for (Gate& gate : gates) {
      all.emplace_back([held = std::make_shared<RawTree>(std::move(gate).finish())](const VersionVisitor& visit) {
        visit(std::move(*held), {});
      });
    }
    return all;
  }

 private:
  static constexpr std::size_t k_path_bytes_per_entry = 256;

  /// By a part's source, its submission's gate and its path there.
  using Destinations = std::map<std::string_view, std::pair<Gate*, std::string_view>>;

  CompressedFolderReader start() const {
    return m_bytes ? CompressedFolderReader(std::string_view(*m_bytes))
                   : CompressedFolderReader(open_regular_file(location()));
  }

  void note(const CompressedEntry& entry) {
    std::string folder;
    std::string_view rest = entry.path;
    for (std::size_t depth = 0; !rest.empty() && depth < k_deepest_listed; ++depth) {
      const std::string name(take_until(rest, '/'));
      if (name == ".git") {
        m_work_trees.insert(folder);
      }
      if (is_clutter(name)) {
        return;
      }
      const FolderEntry::Kind kind = rest.empty() ? listed_kind(entry.kind) : FolderEntry::Kind::folder;
      FolderEntry::Kind& listed = m_folders[folder].try_emplace(name, kind).first->second;
      listed = kind == FolderEntry::Kind::folder ? kind : listed;
      folder = join_path(folder, name);
    }
  }

  static void hand_over(CompressedFolderReader& reader, const CompressedEntry& entry,
                        const Destinations& destinations) {
    std::string_view rest = entry.path;
    for (std::size_t depth = 0; !rest.empty() && depth < k_deepest_listed; ++depth) {
      const std::string_view name = take_until(rest, '/');
      const auto found = destinations.find(std::string_view(entry.path.data(), name.data() + name.size()));
      if (found != destinations.end()) {
        const auto& [gate, path] = found->second;
        // A file may have the name of a folder beside it.
        const bool is_nameless = path.empty() && rest.empty() && !is_compressed_folder(name);
        offer_compressed_entry(reader, entry, join_path(path, is_nameless ? name : rest), *gate);
        return;
      }
    }
  }

  std::optional<std::string> m_bytes;
  std::map<std::string, std::map<std::string, FolderEntry::Kind>> m_folders;
  std::set<std::string> m_work_trees;
};

}  // namespace

std::shared_ptr<const ClassFolder> open_compressed_class(const std::filesystem::path& file,
                                                         const std::optional<Limits>& limits) {
  return std::make_shared<const CompressedClass>(file, std::nullopt, limits);
}

}  // namespace twinprint
