#include "core/intake/compressed_class.hpp"

#include <algorithm>
#include <vector>

#include "core/intake/read.hpp"
#include "core/source/clutter.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/folder.hpp"
#include "core/source/names.hpp"

namespace twinprint {
namespace {

/// The names that stand `level` folders down.
struct FolderLevel {
  std::set<std::string> names;
  std::set<std::string> folders;  ///< Those of the names that are.
};

/// The parts of a path that belongs to a submission `level` folders down; empty for any other.
std::vector<std::string_view> parts_from(std::string_view path, std::size_t level) {
  std::vector<std::string_view> parts = path_parts(path);
  if (parts.size() <= level ||
      std::any_of(parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(level) + 1, is_clutter)) {
    return {};
  }
  parts.erase(parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(level));
  return parts;
}

FolderLevel level_of(const std::vector<CompressedEntry>& entries, std::size_t level) {
  FolderLevel found;
  for (const CompressedEntry& entry : entries) {
    if (const std::vector<std::string_view> parts = parts_from(entry.path, level); !parts.empty()) {
      found.names.emplace(parts.front());
      if (parts.size() > 1 || entry.kind == CompressedEntry::Kind::folder) {
        found.folders.emplace(parts.front());
      }
    }
  }
  return found;
}

}  // namespace

CompressedClass::CompressedClass(std::filesystem::path file) : m_file(std::move(file)) {
  std::vector<CompressedEntry> entries;
  CompressedFolderReader reader(open_regular_file(m_file));
  while (std::optional<CompressedEntry> entry = reader.next()) {
    entries.push_back(std::move(*entry));
  }
  FolderLevel level = level_of(entries, 0);
  while (level.names.size() == 1 && level.folders.size() == 1 && !level.names.contains("src")) {
    level = level_of(entries, ++m_wrappers);
  }
  m_entry_names = std::move(level.names);
  m_folder_names = std::move(level.folders);
}

std::map<std::string, RawTree> CompressedClass::read(const ReadOptions& options) const {
  std::map<std::string, Gate, std::less<>> gates;
  for (const std::string& name : m_entry_names) {
    gates.emplace(name, make_gate(options));
  }
  CompressedFolderReader reader(open_regular_file(m_file));
  while (const std::optional<CompressedEntry> entry = reader.next()) {
    const std::vector<std::string_view> parts = parts_from(entry->path, m_wrappers);
    const auto gate = parts.empty() ? gates.end() : gates.find(parts.front());
    if (gate == gates.end()) {
      continue;
    }
    std::string path;
    if (parts.size() > 1) {
      path = entry->path.substr(parts[1].data() - entry->path.data());
    } else if (!is_compressed_folder(parts.front())) {
      path = parts.front();
    }
    offer_compressed_entry(reader, *entry, path, gate->second);
  }
  std::map<std::string, RawTree> trees;
  for (auto& [name, gate] : gates) {
    trees.emplace(name, std::move(gate).finish());
  }
  return trees;
}

}  // namespace twinprint
