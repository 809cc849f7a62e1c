#pragma once

#include <cstddef>
#include <string_view>

namespace twinprint {

// What a file is, going by its start. `head` is at least its first k_head_bytes, or all of it.

constexpr std::size_t k_head_bytes = 1024;

/// A zip, 7z, rar or tar file, or a stream of gzip, bzip2, xz or zstd. A zip that is a document or a jar is none.
bool starts_compressed_folder(std::string_view head);

/// A zip whose first entry is one that office suites and MATLAB put into their files.
bool starts_office_package(std::string_view head);

bool starts_zip(std::string_view head);
bool starts_rtf(std::string_view head);

/// ELF, Mach-O, a Windows program, a Java class or jar, WebAssembly or a static library.
bool starts_compiled_program(std::string_view head);

}  // namespace twinprint
