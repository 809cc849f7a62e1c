#pragma once

// Files as students pack and save them. Inline, as only the tests that link twinprint_source have these libraries.

#include <string>
#include <string_view>
#include <vector>

#include <archive.h>
#include <archive_entry.h>
#include <unicode/unistr.h>

#include "core/source/raw_tree.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

/// Builds an archive in memory, in the format that an ending such as ".zip" or ".tar.gz" stands for.
class Packer {
 public:
  explicit Packer(const std::string& ending, const char* options = "", const char* password = nullptr) {
    check(archive_write_set_format_filter_by_ext(m_archive.get(), ("archive" + ending).c_str()));
    check(archive_write_set_options(m_archive.get(), options));
    if (password != nullptr) {
      check(archive_write_set_passphrase(m_archive.get(), password));
    }
    check(archive_write_set_bytes_in_last_block(m_archive.get(), 1));
    const auto append = [](archive* /*writer*/, void* bytes, const void* data, std::size_t size) {
      static_cast<std::string*>(bytes)->append(static_cast<const char*>(data), size);
      return static_cast<la_ssize_t>(size);
    };
    check(archive_write_open(m_archive.get(), &m_bytes, nullptr, append, nullptr));
  }

  /// The file holds `content` `repeats` times. With AE_IFLNK it is a link to `content`.
  Packer& add(const std::string& path, const std::string& content, std::size_t repeats = 1, unsigned type = AE_IFREG) {
    const CHandle<archive_entry, archive_entry_free> entry(archive_entry_new());
    archive_entry_set_pathname(entry.get(), path.c_str());
    archive_entry_set_mode(entry.get(), type | S_IRUSR);
    if (type == AE_IFLNK) {
      archive_entry_set_symlink(entry.get(), content.c_str());
      repeats = 0;
    }
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(content.size() * repeats));
    check(archive_write_header(m_archive.get(), entry.get()));
    for (std::size_t done = 0; done < repeats; ++done) {
      check(archive_write_data(m_archive.get(), content.data(), content.size()));
    }
    return *this;
  }

  std::string finish() {
    check(archive_write_close(m_archive.get()));
    return m_bytes;
  }

 private:
  void check(la_ssize_t status) const {
    if (status < 0 && status != ARCHIVE_WARN) {
      throw Error("cannot pack: {}", archive_error_string(m_archive.get()));
    }
  }

  std::string m_bytes;
  CHandle<archive, archive_write_free> m_archive{archive_write_new()};
};

inline std::string pack(const Files& files, const std::string& ending = ".zip") {
  Packer packer(ending);
  for (const auto& [path, content] : files) {
    packer.add(path, content);
  }
  return packer.finish();
}

/// UTF-8 text in an encoding that ICU knows.
inline std::string saved_as(const std::string& text, const char* encoding) {
  const icu::UnicodeString unicode = icu::UnicodeString::fromUTF8(text);
  std::string bytes(4 * text.size(), '\0');
  bytes.resize(unicode.extract(0, unicode.length(), bytes.data(), static_cast<std::uint32_t>(bytes.size()), encoding));
  return bytes;
}

inline Files files_in(const RawTree& tree) {
  Files files;
  for (const RawFile& file : tree.files) {
    files.emplace(file.path, file.bytes);
  }
  return files;
}

/// Each as "path: reason".
inline std::vector<std::string> reasons_in(const std::vector<Skipped>& skipped) {
  std::vector<std::string> lines;
  lines.reserve(skipped.size());
  for (const Skipped& item : skipped) {
    lines.push_back(fmt::format("{}: {}", item.path, reason_name(item.reason)));
  }
  return lines;
}

}  // namespace twinprint::test
