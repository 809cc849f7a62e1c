#include "core/source/decode/decode.hpp"

#include <algorithm>
#include <cstdint>

#include <unicode/unistr.h>

#include "core/util/text.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

std::string convert(std::string_view bytes, const char* encoding) {
  bytes = bytes.substr(0, INT32_MAX);
  std::string text;
  icu::UnicodeString(bytes.data(), static_cast<std::int32_t>(bytes.size()), encoding).toUTF8String(text);
  return text;
}

/// A stray byte in UTF-8 was most likely pasted in from a Windows-1252 file.
std::string mend_utf8(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t begin = at;
    const bool valid = take_character(bytes, at) >= 0;
    const std::string_view sequence = bytes.substr(begin, at - begin);
    text += valid ? std::string(sequence) : convert(sequence, k_western_encoding);
  }
  return text;
}

std::string to_utf8(std::string_view bytes, const char* encoding) {
  if (std::string_view(encoding) != "UTF-8") {
    return convert(bytes, encoding);
  }
  return is_valid_utf8(bytes) ? std::string(bytes) : mend_utf8(bytes);
}

}  // namespace

SourceText decode(std::string_view bytes) {
  const Encoding encoding = detect_encoding(bytes);
  return {.text = tidy_text(to_utf8(bytes.substr(encoding.mark_bytes), encoding.name))};
}

std::string tidy_text(std::string text) {
  const std::size_t first = std::min(text.find('\r'), text.find('\0'));
  if (first == std::string::npos) {
    return text;
  }
  std::size_t kept = first;
  for (std::size_t at = first; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte != '\r') {
      text[kept++] = byte == '\0' ? ' ' : byte;
    } else if (text[at + 1] != '\n') {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
  return text;
}

bool looks_binary(std::string_view text) {
  constexpr std::size_t sample_bytes = 8192;
  constexpr std::size_t fewest_controls = 8;
  constexpr std::size_t most_visible_per_control = 20;
  std::size_t controls = 0;
  std::size_t visible = 0;
  for (const char character : text.substr(0, sample_bytes)) {
    const auto byte = static_cast<std::uint8_t>(character);
    const bool in_text = is_blank_byte(character) || byte == '\x1b';
    controls += byte < ' ' && !in_text ? 1 : 0;
    visible += byte > ' ' && !is_continuation_byte(character) ? 1 : 0;
  }
  return controls >= fewest_controls && controls * most_visible_per_control > visible;
}

}  // namespace twinprint
