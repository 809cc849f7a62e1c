#include "core/intake/class_archive.hpp"

#include <algorithm>
#include <vector>

#include "core/intake/read.hpp"
#include "core/source/archive.hpp"
#include "core/source/folder.hpp"
#include "core/source/names.hpp"
#include "core/source/not_written.hpp"

namespace twinprint {
namespace {

/// The names that stand `level` folders down.
struct ArchiveLevel {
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

ArchiveLevel level_of(const std::vector<ArchiveEntry>& entries, std::size_t level) {
  ArchiveLevel found;
  for (const ArchiveEntry& entry : entries) {
    if (const std::vector<std::string_view> parts = parts_from(entry.path, level); !parts.empty()) {
      found.names.emplace(parts.front());
      if (parts.size() > 1 || entry.kind == ArchiveEntry::Kind::folder) {
        found.folders.emplace(parts.front());
      }
    }
  }
  return found;
}

}  // namespace

ClassArchive::ClassArchive(std::filesystem::path file) : m_file(std::move(file)) {
  std::vector<ArchiveEntry> entries;
  ArchiveReader reader(open_regular_file(m_file));
  while (std::optional<ArchiveEntry> entry = reader.next()) {
    entries.push_back(std::move(*entry));
  }
  ArchiveLevel level = level_of(entries, 0);
  while (level.names.size() == 1 && level.folders.size() == 1 && !level.names.contains("src")) {
    level = level_of(entries, ++m_wrappers);
  }
  m_entry_names = std::move(level.names);
  m_folder_names = std::move(level.folders);
}

std::map<std::string, RawTree> ClassArchive::read(const ReadOptions& options) const {
  std::map<std::string, Gate, std::less<>> gates;
  for (const std::string& name : m_entry_names) {
    gates.emplace(name, make_gate(options));
  }
  ArchiveReader reader(open_regular_file(m_file));
  while (const std::optional<ArchiveEntry> entry = reader.next()) {
    const std::vector<std::string_view> parts = parts_from(entry->path, m_wrappers);
    const auto gate = parts.empty() ? gates.end() : gates.find(parts.front());
    if (gate == gates.end()) {
      continue;
    }
    std::string path;
    if (parts.size() > 1) {
      path = entry->path.substr(parts[1].data() - entry->path.data());
    } else if (!is_archive_name(parts.front())) {
      path = parts.front();
    }
    offer_archive_entry(reader, *entry, path, gate->second);
  }
  std::map<std::string, RawTree> trees;
  for (auto& [name, gate] : gates) {
    trees.emplace(name, std::move(gate).finish());
  }
  return trees;
}

}  // namespace twinprint
