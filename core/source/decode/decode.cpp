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

/// Whether `rest`, which follows a byte that is not understood, starts with what is more likely that character's
/// second byte than a backslash. As one, it would carry a comment into the next line, or a string past its end.
bool starts_with_second_byte(std::string_view rest) {
  const std::string_view after = rest.substr(std::min(rest.find_first_not_of(" \t", 1), rest.size()));
  return rest.starts_with('\\') && (after.starts_with('\n') || after.starts_with('\r') || rest.starts_with(R"(\");)") ||
                                    rest.starts_with(R"(\";)"));
}

std::string without_second_bytes(std::string text) {
  for (std::size_t at = text.find('\\', 1); at != std::string::npos; at = text.find('\\', at + 1)) {
    if (!is_ascii_byte(text[at - 1]) && starts_with_second_byte(std::string_view(text).substr(at))) {
      text[at] = '?';
    }
  }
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

}  // namespace

std::string to_utf8(std::string_view bytes, const char* encoding) {
  const std::string_view name = encoding;
  if (name == "UTF-8") {
    return is_valid_utf8(bytes) ? std::string(bytes) : without_second_bytes(mend_utf8(bytes));
  }
  return name.starts_with("UTF-") ? convert(bytes, encoding) : without_second_bytes(convert(bytes, encoding));
}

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

bool starts_binary(std::string_view head) {
  const auto is_control = [](char byte) { return static_cast<std::uint8_t>(byte) < ' ' && !is_blank_byte(byte); };
  return std::ranges::any_of(head, is_control) && looks_binary(decode(head).text);
}

}  // namespace twinprint
