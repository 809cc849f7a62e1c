#include "core/source/decode/rtf.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/core.h>
#include <unicode/unistr.h>

#include "core/source/decode/decode.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Groups that hold no text of the body.
constexpr auto k_rtf_asides = std::to_array<std::string_view>(
    {"*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "header", "headerl", "headerr", "headerf",
     "footer", "footerl", "footerr", "footerf", "footnote", "listtext", "pntext", "fldinst"});

constexpr auto k_rtf_characters = std::to_array<std::pair<std::string_view, char16_t>>({
    {"par", u'\n'},        {"line", u'\n'},          {"cell", u'\n'},
    {"page", u'\n'},       {"sect", u'\n'},          {"\n", u'\n'},
    {"\r", u'\n'},         {"tab", u'\t'},           {"~", u' '},
    {"enspace", u' '},     {"emspace", u' '},        {"_", u'-'},
    {"endash", u'\u2013'}, {"emdash", u'\u2014'},    {"lquote", u'\u2018'},
    {"rquote", u'\u2019'}, {"ldblquote", u'\u201C'}, {"rdblquote", u'\u201D'},
    {"bullet", u'\u2022'},
});

class RtfReader {
 public:
  explicit RtfReader(std::string_view bytes) : m_rest(bytes.substr(std::min(bytes.find('{'), bytes.size()))) {}

  std::string text() && {
    while (!m_rest.empty()) {
      const char byte = take(1)[0];
      if (byte == '{') {
        m_outer.push_back(m_group);
      } else if (byte == '}' && !m_outer.empty()) {
        m_group = m_outer.back();
        m_outer.pop_back();
        m_stand_ins = 0;
      } else if (byte == '\\') {
        read_control();
      } else if (byte != '\r' && byte != '\n' && byte != '\0') {
        add_byte(byte);
      }
    }
    convert_bytes();
    std::string text;
    return m_text.toUTF8String(text);
  }

 private:
  struct Group {
    bool is_aside = false;
    bool is_hidden = false;
    std::uint8_t stand_ins = 1;  ///< How many characters follow a `\u`, for readers that lack Unicode.
  };

  std::string_view take(std::size_t count) {
    const std::string_view taken = m_rest.substr(0, count);
    m_rest.remove_prefix(taken.size());
    return taken;
  }

  std::string_view take_while(bool (*belongs)(char)) {
    return take(static_cast<std::size_t>(std::ranges::find_if_not(m_rest, belongs) - m_rest.begin()));
  }

  void read_control() {
    if (const std::string_view word = take_while(is_ascii_letter); !word.empty()) {
      const int sign = take(m_rest.starts_with('-') ? 1 : 0).empty() ? 1 : -1;
      const std::optional<int> number = whole_text_as<int>(take_while(is_digit_byte));
      take(m_rest.starts_with(' ') ? 1 : 0);
      obey(word, sign * number.value_or(1));
      return;
    }
    const std::string_view symbol = take(1);
    if (symbol == "'") {
      constexpr int base = 16;
      const std::string_view digits = take(2);
      std::uint8_t byte = '?';
      std::from_chars(digits.begin(), digits.end(), byte, base);
      add_byte(static_cast<char>(byte));
    } else if (symbol == "\\" || symbol == "{" || symbol == "}") {
      add_byte(symbol[0]);
    } else {
      obey(symbol, 1);
    }
  }

  void obey(std::string_view word, int number) {
    const auto* const character = std::ranges::find(k_rtf_characters, word, [](const auto& row) { return row.first; });
    if (character != k_rtf_characters.end()) {
      m_stand_ins = 0;
      add_unit(character->second);
    } else if (word == "u") {
      add_unit(static_cast<char16_t>(number));
      m_stand_ins = m_group.stand_ins;
    } else if (word == "uc") {
      m_group.stand_ins = static_cast<std::uint8_t>(number);
    } else if (word == "v" || word == "deleted" || word == "plain") {
      m_group.is_hidden = word != "plain" && number != 0;
    } else if (word == "ansicpg") {
      m_encoding = fmt::format("windows-{}", number);
      m_encoding = to_utf8("a", m_encoding.c_str()) == "a" ? m_encoding : k_western_encoding;
    } else if (word == "bin") {
      take(static_cast<std::size_t>(std::max(number, 0)));
    } else if (std::ranges::count(k_rtf_asides, word) > 0) {
      m_group.is_aside = true;
    }
  }

  bool is_shown() const { return !m_outer.empty() && !m_group.is_aside && !m_group.is_hidden; }

  void add_byte(char byte) {
    if (m_stand_ins > 0) {
      --m_stand_ins;
    } else if (is_shown()) {
      m_bytes += byte;
    }
  }

  void add_unit(char16_t unit) {
    if (unit == u'\n') {
      add_byte('\n');
    } else if (is_shown()) {
      convert_bytes();
      m_text.append(unit);
    }
  }

  void convert_bytes() {
    if (!m_bytes.empty()) {
      m_text.append(icu::UnicodeString::fromUTF8(to_utf8(std::exchange(m_bytes, {}), m_encoding.c_str())));
    }
  }

  std::string_view m_rest;
  Group m_group;
  std::vector<Group> m_outer;
  std::string m_encoding = k_western_encoding;
  std::size_t m_stand_ins = 0;  ///< Still to be passed over.
  std::string m_bytes;          ///< In the file's code page. They follow m_text.
  icu::UnicodeString m_text;
};

}  // namespace

std::string text_of_rtf(std::string_view bytes) { return RtfReader(bytes).text(); }

}  // namespace twinprint
