#include "core/lang/plain_text.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <unicode/uspoof.h>

#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

bool is_plain_byte(char byte) { return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t'; }

/// Finds the ASCII letter or digit that a character passes for, by Unicode's table of confusables.
/// Punctuation is left alone: a curly quote inside a string must not end it.
class LookAlikes {
 public:
  LookAlikes() {
    UErrorCode status = U_ZERO_ERROR;
    m_checker.reset(uspoof_open(&status));
    m_compatibility = icu::Normalizer2::getNFKCInstance(status);
    if (U_FAILURE(status) != 0) {
      throw Error("ICU's Unicode data cannot be loaded ({}); reinstall libicu", u_errorName(status));
    }
    for (char ascii = '0'; ascii <= 'z'; ++ascii) {
      if (is_word_byte(ascii)) {
        m_skeletons.emplace_back(ascii, skeleton(icu::UnicodeString(static_cast<UChar32>(ascii))));
      }
    }
  }

  std::optional<char> find(UChar32 character) const {
    UErrorCode status = U_ZERO_ERROR;
    const icu::UnicodeString plain = m_compatibility->normalize(icu::UnicodeString(character), status);
    if (plain.length() == 1 && plain[0] <= u'z' && is_word_byte(static_cast<char>(plain[0]))) {
      return static_cast<char>(plain[0]);
    }
    // Several share a skeleton, such as I, l and 1. The one of the same category wins.
    const icu::UnicodeString wanted = skeleton(plain);
    std::optional<char> best;
    for (const auto& [ascii, shape] : m_skeletons) {
      if (shape == wanted && (!best || u_charType(ascii) == u_charType(character))) {
        best = ascii;
      }
    }
    return best;
  }

 private:
  icu::UnicodeString skeleton(const icu::UnicodeString& text) const {
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeString result;
    uspoof_getSkeletonUnicodeString(m_checker.get(), 0, text, result, &status);
    return result;
  }

  CHandle<USpoofChecker, uspoof_close> m_checker;
  const icu::Normalizer2* m_compatibility = nullptr;
  std::vector<std::pair<char, icu::UnicodeString>> m_skeletons;
};

std::optional<char> ascii_stand_in(UChar32 character) {
  if (character < 0 || u_isUWhiteSpace(character) != 0 || u_charType(character) == U_CONTROL_CHAR) {
    return ' ';
  }
  if (u_isalnum(character) == 0) {
    return std::nullopt;
  }
  static const LookAlikes look_alikes;
  thread_local std::unordered_map<UChar32, std::optional<char>> known;
  const auto [entry, is_new] = known.try_emplace(character);
  if (is_new) {
    entry->second = look_alikes.find(character);
  }
  return entry->second;
}

}  // namespace

PlainText::PlainText(std::string_view original)
    : m_original(original), m_is_original(std::ranges::all_of(original, is_plain_byte)) {
  if (m_is_original) {
    return;
  }
  m_changed.reserve(original.size());
  m_origins.reserve(original.size());
  const auto append = [&](char byte, std::size_t origin) {
    m_changed.push_back(byte);
    m_origins.push_back(static_cast<std::uint32_t>(origin));
  };
  for (std::size_t offset = 0; offset < original.size();) {
    const std::size_t begin = offset;
    if (is_plain_byte(original[begin])) {
      append(original[offset++], begin);
      continue;
    }
    const UChar32 character = take_character(original, offset);
    if (character >= 0 && u_hasBinaryProperty(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0) {
      continue;
    }
    if (const std::optional<char> ascii = ascii_stand_in(character)) {
      append(*ascii, begin);
      continue;
    }
    for (std::size_t index = begin; index < offset; ++index) {
      append(original[index], index);
    }
  }
}

void PlainText::restore_offsets(std::vector<Token>& tokens) const {
  if (m_is_original) {
    return;
  }
  for (Token& token : tokens) {
    // The last byte may stand for a longer character.
    std::size_t end = m_origins[token.end - 1];
    if (is_ascii_byte(m_changed[token.end - 1])) {
      take_character(m_original, end);
    } else {
      ++end;
    }
    token.begin = m_origins[token.begin];
    token.end = static_cast<std::uint32_t>(end);
  }
}

std::string fold_case(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii_byte)) {
    return lower_case(text);
  }
  std::string folded;
  icu::UnicodeString::fromUTF8(text).foldCase().toUTF8String(folded);
  return folded;
}

}  // namespace twinprint
