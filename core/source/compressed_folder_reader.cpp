#include <algorithm>
#include <array>
#include <clocale>
#include <new>

#include <archive.h>
#include <archive_entry.h>

#include "core/source/compressed_folder.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_block_bytes = 64U << 10U;

/// libarchive converts names to the thread's locale, and in the C locale it loses those that are not ASCII.
class Utf8Locale {
 public:
  Utf8Locale() : m_previous(::uselocale(shared())) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { ::uselocale(m_previous); }

 private:
  static locale_t shared() {
    static auto* const locale = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale;
  }

  locale_t m_previous;
};

std::string entry_path(archive_entry* entry) {
  const char* const name = archive_entry_pathname(entry);
  std::string path;
  for (const std::string_view part : path_parts(name != nullptr ? name : "")) {
    if (part != "." && part != "..") {
      path += path.empty() ? "" : "/";
      path += part;
    }
  }
  return path;
}

CompressedEntry::Kind entry_kind(archive_entry* entry) {
  if (archive_entry_filetype(entry) == AE_IFLNK || archive_entry_hardlink(entry) != nullptr) {
    return CompressedEntry::Kind::link;
  }
  if (archive_entry_filetype(entry) == AE_IFDIR) {
    return CompressedEntry::Kind::folder;
  }
  return archive_entry_filetype(entry) == AE_IFREG ? CompressedEntry::Kind::file : CompressedEntry::Kind::other;
}

}  // namespace

void CompressedFolderReader::Free::operator()(archive* handle) const { archive_read_free(handle); }

CompressedFolderReader::CompressedFolderReader() : m_archive(archive_read_new()) {
  if (!m_archive) {
    throw std::bad_alloc();
  }
  // Only formats that libarchive unpacks by itself: for others it would start a program.
  for (const auto support :
       {archive_read_support_format_zip_seekable, archive_read_support_format_tar, archive_read_support_format_7zip,
        archive_read_support_format_rar, archive_read_support_format_rar5, archive_read_support_format_raw,
        archive_read_support_filter_gzip, archive_read_support_filter_bzip2, archive_read_support_filter_xz,
        archive_read_support_filter_zstd}) {
    support(m_archive.get());
  }
}

CompressedFolderReader::CompressedFolderReader(Descriptor file) : CompressedFolderReader() {
  m_file = std::move(file);
  if (archive_read_open_fd(m_archive.get(), m_file.get(), k_block_bytes) != ARCHIVE_OK) {
    fail();
  }
}

CompressedFolderReader::CompressedFolderReader(std::string_view bytes) : CompressedFolderReader() {
  if (archive_read_open_memory(m_archive.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
    fail();
  }
}

std::optional<CompressedEntry> CompressedFolderReader::next() {
  const Utf8Locale locale;
  m_unpacked = std::string();
  m_has_ended = false;
  m_has_failed = false;
  archive_entry* entry = nullptr;
  const int status = archive_read_next_header(m_archive.get(), &entry);
  if (status == ARCHIVE_EOF) {
    return std::nullopt;
  }
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
    fail();
  }
  // libarchive takes anything at all for one raw entry, and calls it "data" unless gzip has kept its name.
  const bool is_raw = archive_format(m_archive.get()) == ARCHIVE_FORMAT_RAW;
  if (is_raw && archive_filter_count(m_archive.get()) == 1) {
    throw Error("the archive cannot be read (damaged, or of an unknown format). Pack the files again as a zip.");
  }
  const std::string path = entry_path(entry);
  return CompressedEntry{
      .path = is_raw && path == "data" ? "" : path,
      .kind = entry_kind(entry),
      .declared_size = static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(entry), 0)),
      .encrypted = archive_entry_is_encrypted(entry) != 0};
}

std::string_view CompressedFolderReader::read(std::uint64_t most) {
  std::array<char, k_block_bytes> block;
  while (m_unpacked.size() <= most && !m_has_ended) {
    const la_ssize_t count = m_has_failed ? -1 : archive_read_data(m_archive.get(), block.data(), block.size());
    m_has_failed = count < 0;
    if (m_has_failed) {
      fail();
    }
    m_has_ended = count == 0;
    m_unpacked.append(block.data(), static_cast<std::size_t>(count));
  }
  return m_unpacked;
}

bool CompressedFolderReader::is_solid() const {
  const int format = archive_format(m_archive.get()) & ARCHIVE_FORMAT_BASE_MASK;
  return archive_filter_count(m_archive.get()) > 1 || (format != ARCHIVE_FORMAT_ZIP && format != ARCHIVE_FORMAT_TAR);
}

void CompressedFolderReader::fail() const {
  const char* const cause = archive_error_string(m_archive.get());
  throw Error("the archive cannot be read ({}). Pack the files again as a zip.", cause != nullptr ? cause : "damaged");
}

}  // namespace twinprint
