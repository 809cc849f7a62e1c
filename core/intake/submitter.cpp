#include "core/intake/submitter.hpp"

#include <algorithm>

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include "core/intake/layouts/name_form.hpp"

namespace twinprint {
namespace {

std::vector<std::string> plain_words(std::string_view name) {
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeString text = icu::UnicodeString::fromUTF8(name).foldCase();
  if (const icu::Normalizer2* const decomposer = icu::Normalizer2::getNFKDInstance(status)) {
    text = decomposer->normalize(text, status);
  }
  std::vector<std::string> words(1);
  for (std::int32_t at = 0; at < text.length(); at = text.moveIndex32(at, 1)) {
    const UChar32 letter = text.char32At(at);
    const bool is_accent = u_getIntPropertyValue(letter, UCHAR_BLOCK) == UBLOCK_COMBINING_DIACRITICAL_MARKS;
    if (!is_accent && (U_GET_GC_MASK(letter) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK)) != 0) {
      icu::UnicodeString(letter).toUTF8String(words.back());
    } else if (!is_accent) {
      words.emplace_back();
    }
  }
  std::erase(words, "");
  return words;
}

std::string run_together(const std::vector<std::string>& words) {
  std::string key;
  for (const std::string& word : words) {
    key += word;
  }
  return key;
}

}  // namespace

std::string name_key(std::string_view name) { return run_together(plain_words(name)); }

std::vector<std::string> name_keys(std::string_view name) {
  constexpr std::size_t most_words = 8;
  std::vector<std::string> words = plain_words(name);
  std::vector<std::string> keys;
  while (keys.size() < std::min(words.size(), most_words)) {
    keys.push_back(run_together(words));
    std::ranges::rotate(words, words.begin() + 1);
  }
  return keys;
}

bool is_team_name(std::string_view name) {
  static const NameForm form(R"(.*(group|team|gruppe|groupe|grupo|gruppo|groep|equipo|equipe|pair)(\d.*|.?))"
                             R"(|(group|team|gruppe|groep).*)");
  return form.fits(name_key(name));
}

}  // namespace twinprint
