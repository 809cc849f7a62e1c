#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/borrowed/sample.hpp"
#include "core/source/path_filter.hpp"
#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"
#include "core/source/skip_list.hpp"
#include "core/util/file.hpp"

namespace twinprint {

/// A file that is only read if the gate wants it. Its functions throw Error, which then becomes Skipped.
struct OfferedFile {
  std::string path;
  /// Its bytes, or none if there are more than `most`.
  std::function<std::optional<std::string>(std::uint64_t most)> load;
  /// Set for a file on disk, so that a compressed folder need not fit in memory.
  std::function<Descriptor()> open;
  /// Up to `count` of its first bytes; empty if they are not at hand. Without this, only its name says what it is.
  std::function<std::string(std::size_t count)> head;
};

/// Gathers one RawTree. Folders, compressed folders and Git trees all pass through it, so they share one set of filters
/// and limits. Whatever it turns away is listed. Not thread-safe.
class Gate {
 public:
  using NameTest = std::function<bool(std::string_view path)>;

  /// `options` must outlive it. Files that fail `could_be_source` are not read and count against no size limit.
  Gate(const ReadOptions& options, NameTest could_be_source);

  /// A walker calls this for each file or folder that it meets, and stops when it gives false.
  bool count_entry(std::string_view path);
  /// Counts the size of a Git tree against the same limit, whatever entries it turns out to hold.
  bool count_listing(std::size_t bytes);
  /// Counts unpacked bytes. False once there are too many.
  bool count_unpacked(std::uint64_t bytes);
  bool may_unpack() const { return m_unpacked_bytes <= m_limits.archive_bytes; }

  /// Whether the path passes the filters and is not too deep or long. A marker file that is offered later can still
  /// show it to be borrowed, and the gate then takes back what it took or listed there.
  bool admits(std::string_view path, PathFilter::Kind kind);

  /// Takes a source file, opens a compressed folder as if it were a folder, or lists the file as skipped.
  void offer(const OfferedFile& file);
  /// Opens a compressed folder whatever its name. With an empty path it is the submission itself.
  void offer_archive(const OfferedFile& file);
  /// Lists a symbolic link, submodule or the like, unless the filters leave it out anyway.
  void offer_not_held(std::string_view path, std::string_view what);

  /// Whether to look into a folder that admits() turned away, or one within it: a borrowed folder is searched a little
  /// way. Nothing that is met there is listed or counts against the limits.
  bool may_search(std::string_view folder);
  /// Count an entry of a searched folder and the size of its Git tree. The walker leaves the folder on false.
  bool count_searched_entry(std::string_view folder);
  bool count_searched_listing(std::string_view folder, std::size_t bytes);
  /// Keeps a file of a searched folder for RawTree::borrowed, if it is small source and there is room.
  void offer_searched(const OfferedFile& file);
  /// Notes that a searched folder could not be read.
  void miss_searched(std::string_view folder);

  /// Lists an item, once for each path and reason.
  void skip(std::string_view path, Skipped::Reason reason, std::string message);

  RawTree finish() &&;

 private:
  static constexpr std::size_t k_longest_path = 4096;
  /// Long paths and listings count as further entries, which bounds the memory and time that they take.
  static constexpr std::size_t k_listing_bytes_per_entry = 256;

  void take_source(const OfferedFile& file, std::uint64_t Limits::* own_limit);
  void list(Skipped item);
  void keep_borrowed(RawFile file);
  void note_marker(std::string_view path);
  /// Takes back what markers claim within a folder, which is given with its last '/'.
  void apply_markers(std::string_view folder);
  void apply_waiting_markers();
  void unpack(const OfferedFile& file);
  void skip_over_limit(std::string_view path, std::string_view what, std::uint64_t Limits::* limit);
  bool refuses_lfs_pointer(std::string_view path, std::string_view bytes);

  const Limits& m_limits;
  PathFilter m_filter;
  NameTest m_could_be_source;
  std::vector<RawFile> m_files;
  SkipList m_skipped;
  BorrowedSample m_sample;
  std::uint64_t m_markers = 0;
  std::uint64_t m_entries = 0;
  std::uint64_t m_source_bytes = 0;
  std::uint64_t m_unpacked_bytes = 0;
  std::uint64_t m_nesting = 0;
};

}  // namespace twinprint
