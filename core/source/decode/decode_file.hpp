#pragma once

#include <string>
#include <string_view>

#include "core/source/decode/source_text.hpp"

namespace twinprint {

/// A file's text, out of whatever it was wrapped in.
struct DecodedFile {
  enum class Form {
    plain,
    notebook,        ///< The text is its code cells.
    word_processor,  ///< RTF, .docx or .odt. Each paragraph is a line, with its quotes and dashes as they were typed.
    live_script,     ///< MATLAB's. The text is its code.
  };

  SourceText source;
  Form form = Form::plain;
  std::string kernel;  ///< A notebook's language, as it names it.
};

/// Goes by content alone, as a stored file has no name. What is damaged counts as plain. It never fails.
DecodedFile decode_file(std::string_view bytes);

/// Whether it could be a word processor's file or a live script. This only looks at the first bytes.
bool could_be_document(std::string_view bytes);

}  // namespace twinprint
