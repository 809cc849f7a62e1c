#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/util/file.hpp"

struct archive;

namespace twinprint {

struct ArchiveEntry {
  enum class Kind { file, folder, link, other };

  std::string path;  ///< Relative, with '/' between its parts and without "." or "..".
  Kind kind = Kind::file;
  std::uint64_t declared_size = 0;  ///< May be a lie.
  bool encrypted = false;
};

/// Reads a zip, tar (plain or compressed), 7z or rar archive from front to back. Nothing is written to disk.
/// Every member throws Error for an archive that is damaged.
class ArchiveReader {
 public:
  explicit ArchiveReader(Descriptor file);
  /// `bytes` must outlive it.
  explicit ArchiveReader(std::string_view bytes);

  /// None at the end.
  std::optional<ArchiveEntry> next();

  /// Unpacks the current entry, but never much more than `most` bytes of it.
  std::string read(std::uint64_t most);

  /// Whether passing over an entry means unpacking it, as in a .tar.gz but not in a zip.
  bool is_solid() const;

 private:
  struct Free {
    void operator()(archive* handle) const;
  };

  ArchiveReader();
  [[noreturn]] void fail() const;

  Descriptor m_file;
  std::unique_ptr<archive, Free> m_archive;
};

}  // namespace twinprint
