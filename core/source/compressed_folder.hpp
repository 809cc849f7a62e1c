#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/source/gate.hpp"
#include "core/util/file.hpp"

struct archive;

namespace twinprint {

struct CompressedEntry {
  enum class Kind { file, folder, link, other };

  std::string path;  ///< Relative, with '/' between its parts and without "." or "..".
  Kind kind = Kind::file;
  std::uint64_t declared_size = 0;  ///< May be a lie.
  bool encrypted = false;
};

/// Reads a zip, tar (plain or compressed), 7z or rar file from front to back. Nothing is written to disk. One
/// compressed file, such as "main.c.gz", is one entry, whose path may be empty. Every member throws Error for a
/// compressed folder that is damaged.
class CompressedFolderReader {
 public:
  explicit CompressedFolderReader(Descriptor file);
  /// `bytes` must outlive it.
  explicit CompressedFolderReader(std::string_view bytes);

  /// None at the end.
  std::optional<CompressedEntry> next();

  /// The current entry from its start, but never much more than `most` bytes of it. The view holds until the next call.
  std::string_view read(std::uint64_t most);

  /// How much of the current entry has been unpacked.
  std::size_t unpacked() const { return m_unpacked.size(); }

  /// Whether passing over an entry means unpacking it, as in a .tar.gz but not in a zip.
  bool is_solid() const;

 private:
  struct Free {
    void operator()(archive* handle) const;
  };

  CompressedFolderReader();
  [[noreturn]] void fail() const;

  Descriptor m_file;
  std::unique_ptr<archive, Free> m_archive;
  // Of the current entry:
  std::string m_unpacked;
  bool m_has_ended = false;
  bool m_has_failed = false;
};

/// Whether its ending, in any case, is that of a format that CompressedFolderReader reads.
bool is_compressed_folder(std::string_view path);

/// Whether it is one by its name or, under a name that does not rule that out, by its first bytes. A zip that is a
/// document or a program, such as a .docx or a .whl, is none. It never throws: what cannot be read goes by its name.
bool is_compressed_folder(const OfferedFile& file);

/// "work" for "work.tar.gz" and "work.tar-1.gz". A path with no such ending stays whole.
std::string_view without_compression_ending(std::string_view path);

/// Passes a compressed folder's entries through the gate, under `folder`. Throws Error where the compressed folder is
/// damaged.
void walk_compressed_folder(CompressedFolderReader& reader, std::string_view folder, Gate& gate);

/// Passes the reader's current entry through the gate as `path`; an empty path makes that entry, itself a compressed
/// folder, the whole submission. False when the gate will take no more.
bool offer_compressed_entry(CompressedFolderReader& reader, const CompressedEntry& entry, const std::string& path,
                            Gate& gate);

}  // namespace twinprint
