#pragma once

#include <string>
#include <string_view>

namespace twinprint {

/// What an ending says of a file, as far as that needs no knowledge of languages.
enum class EndingKind {
  other,           ///< That of a language, an unknown one, or none.
  data,            ///< Images, sound, tables, settings and the like.
  any_data,        ///< Data of no one format, such as ".bin". Its content may show it to be something else.
  program,         ///< Compiled code.
  word_processor,  ///< Its text can be read, unless it is in Word's old format.
  live_script,
  closed,  ///< It could hold an answer, in a format that nothing here reads.
};

/// The last ending in lower case, with its dot; empty if there is none.
std::string ending_of(std::string_view path);

/// Compressed data, such as "table.csv.gz", is data.
EndingKind ending_kind(std::string_view path);

/// Whether the ending, in lower case, is that of one compressed stream, such as ".gz".
bool is_stream_ending(std::string_view ending);

}  // namespace twinprint
