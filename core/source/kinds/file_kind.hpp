#pragma once

#include <optional>
#include <string_view>

#include "core/source/gate.hpp"

namespace twinprint {

enum class FileKind {
  other,
  compressed_folder,
  document,  ///< Of a word processor, or a live script. It can be far larger than its text.
  program,
  binary,  ///< Something else that is no text.
};

/// By its ending where that settles it, and else by its first bytes.
FileKind kind_of_file(const OfferedFile& file);

/// Why a file that is no compressed folder need not be loaded; none if it is to be.
std::optional<Skipped> refusal_of(std::string_view path, FileKind kind, bool could_be_source);

// Why a file is Skipped::Reason::not_source.
inline constexpr std::string_view k_not_source_by_name = "not a source file, going by its name.";
inline constexpr std::string_view k_compiled_program = "a compiled program.";
inline constexpr std::string_view k_binary_file = "binary, not text.";

}  // namespace twinprint
