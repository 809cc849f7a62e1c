#include <algorithm>
#include <array>
#include <new>

#include <uchardet.h>

#include "core/source/decode/decode.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

enum class Width {
  single,
  high_pairs,   ///< Both bytes of an everyday character are beyond ASCII.
  mixed_pairs,  ///< The second byte is often ASCII, and can be a backslash.
};

struct CodePage {
  std::string_view detected;  ///< As uchardet names it.
  const char* name;           ///< As ICU does. Where Windows has a wider form, that is what students' files are in.
  Width width = Width::single;
};

/// Any other answer counts as Western: for a few words, an exotic code page is more often wrong than right.
constexpr auto k_code_pages = std::to_array<CodePage>({
    {"SHIFT_JIS", "windows-31j", Width::mixed_pairs},
    {"BIG5", "windows-950", Width::mixed_pairs},
    {"GB18030", "GB18030", Width::high_pairs},
    {"EUC-JP", "EUC-JP", Width::high_pairs},
    {"UHC", "windows-949", Width::high_pairs},
    {"EUC-KR", "windows-949", Width::high_pairs},
    // What it answers to Chinese that has few of the commonest characters. The text is known not to be UTF-8.
    {"EUC-TW", "GB18030", Width::high_pairs},
    {"UTF-8", "GB18030", Width::high_pairs},
    {"", "GB18030", Width::high_pairs},
    {"WINDOWS-1250", "windows-1250"},
    {"ISO-8859-2", "ISO-8859-2"},
    {"WINDOWS-1251", "windows-1251"},
    {"MAC-CYRILLIC", "windows-1251"},
    {"KOI8-R", "KOI8-R"},
    {"IBM866", "IBM866"},
    {"WINDOWS-1253", "windows-1253"},
    {"ISO-8859-7", "windows-1253"},
    {"ISO-8859-9", "windows-1254"},
    {"WINDOWS-1255", "windows-1255"},
    {"ISO-8859-8", "windows-1255"},
    {"WINDOWS-1256", "windows-1256"},
    {"TIS-620", "windows-874"},
});

/// The first words that have a byte beyond ASCII, each with a space after it. Code around them would only mislead.
std::string foreign_words(std::string_view bytes) {
  constexpr std::size_t most_bytes = 4096;
  std::string words;
  while (!bytes.empty() && words.size() < most_bytes) {
    const std::string_view word(bytes.begin(), std::ranges::find_if(bytes, is_blank_byte));
    if (const auto* const first = std::ranges::find_if_not(word, is_ascii_byte); first != word.end()) {
      constexpr std::ptrdiff_t longest_lead_in = 32;
      const std::string_view from_lead_in(first - std::min(first - word.begin(), longest_lead_in), word.end());
      words.append(from_lead_in.substr(0, most_bytes)) += ' ';
    }
    bytes.remove_prefix(std::min(word.size() + 1, bytes.size()));
  }
  return words;
}

/// uchardet judges no East Asian encoding by a few characters, so it is given those again and again.
std::string ask_uchardet(std::string_view words) {
  constexpr std::size_t fewest_bytes = 1024;
  std::string sample(words);
  while (!words.empty() && sample.size() < fewest_bytes) {
    sample += words;
  }
  const CHandle<uchardet, uchardet_delete> detector(uchardet_new());
  if (uchardet_handle_data(detector.get(), sample.data(), sample.size()) != 0) {
    throw std::bad_alloc();
  }
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

/// Whether most bytes beyond ASCII stand alone or in twos within a word, as accented letters do.
bool has_accented_words(std::string_view words) {
  std::size_t within = 0;
  std::size_t all = 0;
  for (const auto* at = std::ranges::find_if_not(words, is_ascii_byte); at != words.end();) {
    const auto* const end = std::find_if(at, words.end(), is_ascii_byte);
    const auto length = static_cast<std::size_t>(end - at);
    const bool is_between_letters =
        at != words.begin() && end != words.end() && is_ascii_letter(at[-1]) && is_ascii_letter(*end);
    within += length <= 2 && is_between_letters ? length : 0;
    all += length;
    at = std::find_if_not(end, words.end(), is_ascii_byte);
  }
  return 2 * within > all;
}

/// Whether nearly all of the words are characters in that encoding. ICU puts U+FFFD or SUB where they are not.
bool is_sound_in(std::string_view words, const char* encoding) {
  constexpr std::size_t fewest_bytes_per_fault = 40;
  const std::string text = to_utf8(words, encoding);
  auto faults = static_cast<std::size_t>(std::ranges::count(text, '\x1A'));
  for (std::size_t at = text.find("\uFFFD"); at != std::string::npos; at = text.find("\uFFFD", at + 1)) {
    ++faults;
  }
  return faults * fewest_bytes_per_fault <= words.size();
}

}  // namespace

const char* guess_code_page(std::string_view bytes) {
  const std::string words = foreign_words(bytes);
  const auto* const page = std::ranges::find(k_code_pages, std::string_view(ask_uchardet(words)), &CodePage::detected);
  if (page == k_code_pages.end() || (page->width == Width::high_pairs && has_accented_words(words)) ||
      !is_sound_in(words, page->name)) {
    return k_western_encoding;
  }
  // Some accented letters are the same in several code pages.
  return to_utf8(words, page->name) == to_utf8(words, k_western_encoding) ? k_western_encoding : page->name;
}

}  // namespace twinprint
