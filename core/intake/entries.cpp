#include "core/intake/entries.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include "core/intake/compressed_class.hpp"
#include "core/source/clutter.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/folder.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr auto k_project_markers = std::to_array<std::string_view>(
    {"src", "makefile", "cmakelists.txt", "pom.xml", "build.gradle", "build.gradle.kts", "build.xml", "package.json",
     "cargo.toml", "go.mod", "pyproject.toml", "setup.py", "package.swift", "package.bluej", "stack.yaml"});

bool marks_a_project(std::string_view name) { return std::ranges::count(k_project_markers, lower_case(name)) > 0; }

/// A folder keeps its dots, as in "ann.lee".
std::string person_named(std::string_view name, bool is_folder) {
  if (!is_folder && is_compressed_folder(name)) {
    return std::string(without_compression_ending(name));
  }
  return std::string(!is_folder || name.ends_with(".git") ? name.substr(0, name.rfind('.')) : name);
}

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
    read_path(path, options, History::head, visit);
  }
}

/// The entries of a folder or compressed folder. Nothing is read yet but names.
class SubmissionList {
 public:
  explicit SubmissionList(const std::filesystem::path& path) try : m_path(path) {
    if (std::filesystem::is_directory(path)) {
      m_listed = list_folder(path);
      std::erase_if(m_listed, [](const FolderEntry& entry) { return is_clutter(entry.name); });
    } else {
      m_compressed.emplace(path);
    }
  } catch (const Error& error) {
    throw Error("{}: {}", path.string(), error.what());
  }

  bool is_project() const {
    return m_compressed ? std::ranges::any_of(m_compressed->entry_names(), marks_a_project)
                        : std::ranges::any_of(m_listed, marks_a_project, &FolderEntry::name);
  }

  std::vector<Entry> entries(const ReadOptions& options) const {
    std::vector<Entry> entries;
    for (const FolderEntry& listed : m_listed) {
      const std::filesystem::path location = m_path / listed.name;
      entries.push_back({.name = listed.name,
                         .person = person_named(listed.name, listed.kind == FolderEntry::Kind::folder),
                         .location = location,
                         .read = [location, kind = listed.kind, &options](const VersionVisitor& visit) {
                           read_listed(location, kind, options, visit);
                         }});
    }
    for (auto& [name, tree] : m_compressed ? m_compressed->read(options) : std::map<std::string, RawTree>()) {
      entries.push_back({.name = name,
                         .person = person_named(name, m_compressed->is_folder(name)),
                         .location = m_path / name,
                         .read = [held = std::make_shared<RawTree>(std::move(tree))](const VersionVisitor& visit) {
                           visit(std::move(*held), {});
                         }});
    }
    return entries;
  }

 private:
  std::filesystem::path m_path;
  std::vector<FolderEntry> m_listed;
  std::optional<CompressedClass> m_compressed;
};

}  // namespace

std::vector<Entry> list_submissions(const std::filesystem::path& path, const ReadOptions& options) {
  if (is_one_submission(path) && !std::filesystem::exists(path / ".git")) {
    throw Error(
        "{} is a single submission. Give the folder or archive that holds all submissions, or add --within to look "
        "for clones inside this one.",
        path.string());
  }
  return SubmissionList(path).entries(options);
}

std::vector<Entry> list_archive(const std::filesystem::path& path, const ReadOptions& options) {
  if (!is_one_submission(path)) {
    if (const SubmissionList list(path); !list.is_project()) {
      return list.entries(options);
    }
  }
  return {single_entry(path, options, History::head)};
}

bool is_one_submission(const std::filesystem::path& path) {
  return names_a_folder(path) ? Repository::exists_at(path)
                              : !is_compressed_folder(file_on_disk(path, path.filename()));
}

std::string name_of_path(const std::filesystem::path& path) {
  const std::filesystem::path full = std::filesystem::absolute(path).lexically_normal();
  return (full.has_filename() ? full : full.parent_path()).filename();
}

Entry single_entry(const std::filesystem::path& path, const ReadOptions& options, History history) {
  names_a_folder(path);  // Fails now rather than after the class has been read.
  return {.name = name_of_path(path), .location = path, .read = [path, &options, history](const VersionVisitor& visit) {
            read_path(path, options, history, visit);
          }};
}

}  // namespace twinprint
