#include "core/source/kinds/first_bytes.hpp"

#include <algorithm>
#include <cstdint>
#include <initializer_list>

namespace twinprint {
namespace {

using namespace std::string_view_literals;

bool starts_with_any(std::string_view head, std::initializer_list<std::string_view> marks) {
  return std::ranges::any_of(marks, [&](std::string_view mark) { return head.starts_with(mark); });
}

std::string_view bytes_from(std::string_view head, std::size_t offset) {
  return head.substr(std::min(offset, head.size()));
}

/// Two bytes, the lower first; 0 past the end.
std::size_t short_at(std::string_view head, std::size_t offset) {
  const std::string_view bytes = bytes_from(head, offset);
  return bytes.size() < 2 ? 0 : static_cast<std::uint8_t>(bytes[0]) + (256U * static_cast<std::uint8_t>(bytes[1]));
}

/// Empty for what is no zip.
std::string_view first_zip_entry(std::string_view head) {
  constexpr std::size_t length_offset = 26;
  constexpr std::size_t name_offset = 30;
  return starts_zip(head) ? bytes_from(head, name_offset).substr(0, short_at(head, length_offset)) : "";
}

bool starts_jar(std::string_view head) {
  const std::string_view first = first_zip_entry(head);
  return first == "META-INF/" || first == "META-INF/MANIFEST.MF";
}

bool starts_bzip2(std::string_view head) {
  return head.starts_with("BZh") && bytes_from(head, 4).starts_with("1AY&SY");
}

bool starts_tar(std::string_view head) {
  constexpr std::size_t mark_offset = 257;
  return starts_with_any(bytes_from(head, mark_offset), {"ustar\0"sv, "ustar  \0"sv});
}

bool starts_windows_program(std::string_view head) {
  constexpr std::size_t pointer_offset = 0x3C;
  return head.starts_with("MZ") && bytes_from(head, short_at(head, pointer_offset)).starts_with("PE\0\0"sv);
}

}  // namespace

bool starts_compressed_folder(std::string_view head) {
  if (starts_zip(head)) {
    return !starts_office_package(head) && !starts_jar(head);
  }
  return starts_tar(head) || starts_bzip2(head) ||
         starts_with_any(head,
                         {"\x1F\x8B\x08", "\3757zXZ\0"sv, "\x28\xB5\x2F\xFD", "7z\xBC\xAF\x27\x1C", "Rar!\x1A\x07"});
}

bool starts_office_package(std::string_view head) {
  const std::string_view first = first_zip_entry(head);
  // A student's own zip may well begin with a folder named "word" or "matlab".
  const bool is_part = first.ends_with(".xml") || first.ends_with(".rels");
  return first == "mimetype" || first == "[Content_Types].xml" ||
         starts_with_any(first, {"_rels/", "docProps/", "customXml/"}) ||
         (is_part && starts_with_any(first, {"word/", "xl/", "ppt/", "matlab/document"}));
}

bool starts_zip(std::string_view head) { return head.starts_with("PK\x03\x04"); }

bool starts_rtf(std::string_view head) {
  return bytes_from(head, head.substr(0, k_head_bytes).find_first_not_of("\xEF\xBB\xBF \t\r\n")).starts_with("{\\rtf");
}

bool starts_compiled_program(std::string_view head) {
  return starts_jar(head) || starts_windows_program(head) ||
         starts_with_any(
             head, {"\177ELF", "\xCF\xFA\xED\xFE", "\xCE\xFA\xED\xFE", "\xCA\xFE\xBA\xBE", "\0asm\1"sv, "!<arch>\n"});
}

}  // namespace twinprint
