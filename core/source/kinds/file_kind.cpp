#include "core/source/kinds/file_kind.hpp"

#include "core/source/compressed_folder.hpp"
#include "core/source/decode/decode.hpp"
#include "core/source/kinds/endings.hpp"
#include "core/source/kinds/first_bytes.hpp"

namespace twinprint {
namespace {

FileKind kind_by_first_bytes(std::string_view head) {
  if (starts_compressed_folder(head)) {
    return FileKind::compressed_folder;
  }
  if (starts_rtf(head) || starts_office_package(head)) {
    return FileKind::document;
  }
  if (starts_compiled_program(head)) {
    return FileKind::program;
  }
  return starts_binary(head) ? FileKind::binary : FileKind::other;
}

}  // namespace

FileKind kind_of_file(const OfferedFile& file) {
  if (is_compressed_folder(file.path)) {
    return FileKind::compressed_folder;
  }
  switch (ending_kind(file.path)) {
    case EndingKind::program:
      return FileKind::program;
    case EndingKind::word_processor:
    case EndingKind::live_script:
      return FileKind::document;
    case EndingKind::data:
    case EndingKind::closed:
      return FileKind::other;
    case EndingKind::any_data:
    case EndingKind::other:
      break;
  }
  return file.head ? kind_by_first_bytes(file.head(k_head_bytes)) : FileKind::other;
}

std::optional<Skipped> refusal_of(std::string_view path, FileKind kind, bool could_be_source) {
  const auto refusal = [&](Skipped::Reason reason, std::string_view message) {
    return Skipped{.path = std::string(path), .reason = reason, .message = std::string(message)};
  };
  const bool claims_to_be_source = could_be_source && !ending_of(path).empty();
  if (kind == FileKind::program) {
    return claims_to_be_source
               ? refusal(Skipped::Reason::unreadable, "it is a compiled program. Hand in its source code.")
               : refusal(Skipped::Reason::not_source, k_compiled_program);
  }
  // Under a source file's name, more than its first bytes are judged.
  if (kind == FileKind::binary && !claims_to_be_source) {
    return refusal(Skipped::Reason::not_source, k_binary_file);
  }
  if (could_be_source || kind == FileKind::document) {
    return std::nullopt;
  }
  return refusal(Skipped::Reason::not_source, k_not_source_by_name);
}

}  // namespace twinprint
