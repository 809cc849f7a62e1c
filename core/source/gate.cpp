#include "core/source/gate.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

#include "core/source/borrowed/content.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/decode/notebook.hpp"
#include "core/source/kinds/file_kind.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

/// A compressed folder or a Git tree can hold one path twice. Both files are kept: the second as "(2)/path".
void sort_and_tell_apart(std::vector<RawFile>& files) {
  std::ranges::stable_sort(files, {}, &RawFile::path);
  if (std::ranges::adjacent_find(files, {}, &RawFile::path) == files.end()) {
    return;
  }
  std::set<std::string> taken;
  std::map<std::string, std::size_t> repeats;
  for (RawFile& file : files) {
    const std::string path = file.path;
    while (!taken.insert(file.path).second) {
      file.path = fmt::format("({})/{}", ++repeats[path] + 1, path);
    }
  }
  std::ranges::sort(files, {}, &RawFile::path);
}

}  // namespace

Gate::Gate(const ReadOptions& options, NameTest could_be_source)
    : m_limits(options.limits), m_filter(options), m_could_be_source(std::move(could_be_source)) {}

bool Gate::count_entry(std::string_view path) {
  ++m_entries;
  return count_listing(path.size());
}

bool Gate::count_listing(std::size_t bytes) {
  m_entries += bytes / k_listing_bytes_per_entry;
  return m_entries <= m_limits.tree_entries;
}

bool Gate::count_unpacked(std::uint64_t bytes) {
  m_unpacked_bytes += std::min(bytes, m_limits.archive_bytes + 1);
  return may_unpack();
}

bool Gate::admits(std::string_view path, PathFilter::Kind kind) {
  if (m_filter.lies_outside(path, kind)) {
    return false;
  }
  if (path.size() > k_longest_path) {
    skip(path, Skipped::Reason::over_limit, fmt::format("its path has over {} bytes. Shorten it.", k_longest_path));
    return false;
  }
  if (std::optional<Skipped> excluded = m_filter.exclusion(path, kind)) {
    list(std::move(*excluded));
    return false;
  }
  const std::uint64_t depth = std::ranges::count(path, '/') + (kind == PathFilter::Kind::folder ? 1 : 0);
  if (depth > m_limits.tree_depth) {
    skip_over_limit(path, "it lies too many folders deep", &Limits::tree_depth);
    return false;
  }
  return true;
}

void Gate::offer(const OfferedFile& file) try {
  note_marker(file.path);
  const FileKind kind = kind_of_file(file);
  const bool is_compressed = kind == FileKind::compressed_folder;
  if (!admits(file.path, is_compressed ? PathFilter::Kind::archive : PathFilter::Kind::file)) {
    offer_searched(file);
  } else if (is_compressed) {
    offer_archive(file);
  } else if (std::optional<Skipped> refusal = refusal_of(file.path, kind, m_could_be_source(file.path))) {
    list(std::move(*refusal));
  } else {
    const bool is_wrapped = kind == FileKind::document || is_notebook_name(file.path);
    take_source(file, is_wrapped ? &Limits::notebook_bytes : &Limits::file_bytes);
  }
} catch (const Error& error) {
  skip(file.path, Skipped::Reason::unreadable, error.what());
}

void Gate::take_source(const OfferedFile& file, std::uint64_t Limits::* own_limit) {
  if (m_files.size() >= m_limits.submission_files) {
    skip_over_limit(file.path, "the submission has too many source files", &Limits::submission_files);
    return;
  }
  const std::uint64_t room = m_limits.submission_bytes - m_source_bytes;
  std::optional<std::string> bytes = file.load(std::min(m_limits.*own_limit, room));
  if (!bytes && room < m_limits.*own_limit) {
    skip_over_limit(file.path, "the submission is too large with it", &Limits::submission_bytes);
    return;
  }
  if (!bytes) {
    skip_over_limit(file.path, "the file is too large", own_limit);
    return;
  }
  // What is read counts even if it is then turned away, or else reading would have no bound.
  m_source_bytes += bytes->size();
  if (refuses_lfs_pointer(file.path, *bytes)) {
    return;
  }
  RawFile read{.path = file.path, .bytes = std::move(*bytes)};
  const std::optional<Borrowing> borrowing = borrowed_by_content(read.path, read.bytes);
  if (borrowing && !m_filter.is_included(read.path)) {
    list(borrowing->listed_as(read.path));
    keep_borrowed(std::move(read));
  } else {
    m_files.push_back(std::move(read));
  }
}

void Gate::offer_archive(const OfferedFile& file) {
  if (m_nesting >= m_limits.archive_nesting) {
    skip_over_limit(file.path, "it lies inside too many archives", &Limits::archive_nesting);
    return;
  }
  ++m_nesting;
  try {
    unpack(file);
  } catch (const Error& error) {
    skip(file.path, Skipped::Reason::unreadable, error.what());
  }
  --m_nesting;
}

void Gate::unpack(const OfferedFile& file) {
  if (!may_unpack()) {
    return;
  }
  if (file.open) {
    CompressedFolderReader reader(file.open());
    walk_compressed_folder(reader, file.path, *this);
    return;
  }
  const std::optional<std::string> bytes = file.load(m_limits.submission_bytes);
  if (!bytes) {
    skip_over_limit(file.path, "the archive is too large", &Limits::submission_bytes);
  } else if (count_unpacked(bytes->size()) && !refuses_lfs_pointer(file.path, *bytes)) {
    CompressedFolderReader reader(*bytes);
    walk_compressed_folder(reader, file.path, *this);
  }
}

bool Gate::refuses_lfs_pointer(std::string_view path, std::string_view bytes) {
  constexpr std::size_t largest_pointer = 1024;
  if (bytes.size() > largest_pointer || !bytes.starts_with("version https://git-lfs.github.com/spec/")) {
    return false;
  }
  skip(path, Skipped::Reason::not_held, "a Git LFS pointer, whose content is not scanned. Commit the file itself.");
  return true;
}

void Gate::offer_not_held(std::string_view path, std::string_view what) {
  // It may stand for a folder or for a file, so either kind of rule may leave it out.
  if (admits(path, PathFilter::Kind::folder) && admits(path, PathFilter::Kind::archive)) {
    skip(path, Skipped::Reason::not_held, fmt::format("{}, which is not scanned. Hand in the files themselves.", what));
  }
}

void Gate::skip(std::string_view path, Skipped::Reason reason, std::string message) {
  list({.path = std::string(path.substr(0, k_longest_path)), .reason = reason, .message = std::move(message)});
}

void Gate::list(Skipped item) {
  const std::string borrowed_path = item.borrowed ? item.path : "";
  if (m_skipped.add(std::move(item)) && !borrowed_path.empty()) {
    m_sample.open(borrowed_path);
  }
}

void Gate::skip_over_limit(std::string_view path, std::string_view what, std::uint64_t Limits::* limit) {
  skip(path, Skipped::Reason::over_limit, past_limit(what, m_limits, limit).message);
}

RawTree Gate::finish() && {
  apply_waiting_markers();
  RawTree tree{.files = std::move(m_files)};
  if (m_entries > m_limits.tree_entries) {
    tree.skipped.push_back(
        past_limit("it has too many files and folders, and the rest was not read", m_limits, &Limits::tree_entries));
  }
  if (!may_unpack()) {
    tree.skipped.push_back(past_limit("its archives unpack to too much, and the rest of them was not read", m_limits,
                                      &Limits::archive_bytes));
  }
  std::ranges::move(std::move(m_skipped).finish(), std::back_inserter(tree.skipped));
  std::ranges::stable_sort(tree.skipped, {}, &Skipped::path);
  std::move(m_sample).finish(tree);
  sort_and_tell_apart(tree.files);
  std::ranges::stable_sort(tree.borrowed, {}, &RawFile::path);
  return tree;
}

}  // namespace twinprint
