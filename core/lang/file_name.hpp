#pragma once

#include <string>
#include <string_view>

#include "core/lang/language.hpp"

namespace twinprint {

inline constexpr Words k_prose_extensions = ".txt .md .markdown .rst .tex .adoc .org .text";

bool has_word(Words words, std::string_view word);

/// What the name of a file says.
struct FileName {
  std::string extension;  ///< In lower case; empty if there is none. For `Main.java.txt` it is `.java`.
  bool capital_c = false;
  bool hidden = false;
  bool is_text = true;  ///< False for data, programs and formats that nothing here reads.
  const Language* language = nullptr;

  /// `.h` and `.C` serve both C and C++.
  bool is_c_or_cpp() const { return extension == ".h" || capital_c; }
  /// R Markdown, Quarto or Sweave.
  bool has_chunks() const { return has_word(".rmd .qmd .rnw .snw", extension); }
};

FileName read_file_name(std::string_view path);

/// Whether code in the language `own` is read when the other is asked for.
bool takes_files_of(std::string_view asked, std::string_view own);

}  // namespace twinprint
