#include "core/report/name_filter.hpp"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include <unicode/regex.h>
#include <unicode/uchar.h>

#include "core/util/error.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_shortest_word = 3;
constexpr std::size_t k_shortest_number = 5;
constexpr std::size_t k_most_pieces = 8;

/// A stretch of letters or digits that no boundary divides.
struct NamePiece {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string folded;
};

bool divides_word(UChar32 before, UChar32 after) {
  const auto ideograph = [](UChar32 character) { return u_hasBinaryProperty(character, UCHAR_IDEOGRAPHIC) != 0; };
  return u_isdigit(before) != u_isdigit(after) || (u_islower(before) != 0 && u_isupper(after) != 0) ||
         ideograph(before) || ideograph(after);
}

std::vector<NamePiece> name_pieces(std::string_view text) {
  std::vector<NamePiece> pieces;
  UChar32 previous = ' ';
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t begin = next;
    const UChar32 character = take_character(text, next);
    if (u_isalnum(character) != 0) {
      if (u_isalnum(previous) == 0 || divides_word(previous, character)) {
        pieces.push_back({.begin = begin});
      }
      pieces.back().end = next;
      icu::UnicodeString(u_foldCase(character, U_FOLD_CASE_DEFAULT)).toUTF8String(pieces.back().folded);
    }
    previous = character;
  }
  return pieces;
}

/// A single ideograph is a common word; two are a name.
bool is_telling(std::string_view word) {
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(word);
  const auto length = static_cast<std::size_t>(text.countChar32());
  if (word.find_first_not_of("0123456789") == std::string_view::npos) {
    return length >= k_shortest_number;
  }
  return length >= (u_hasBinaryProperty(text.char32At(0), UCHAR_IDEOGRAPHIC) != 0 ? 2 : k_shortest_word);
}

/// Whether at most one character, and no line feed, stands between two places of a text.
bool are_close(std::string_view text, std::size_t end, std::size_t begin) {
  return begin == end || (begin == end + 1 && text[end] != '\n' && text[end] != '/');
}

// In a pattern of what to hide, group 1 is a label, which stays.
constexpr std::string_view k_address_pattern = R"([\w.+-]{1,64}@[\w-]{1,64}(?:\.[\w-]{1,64}){1,8})";
constexpr std::string_view k_signature_pattern =
    R"((@authors?\b:?\h*|\b(?:(?:created|written|submitted|modified|made)\h+by|copyright)\b:?\h*)"
    R"(|(?:^[\W_]{0,40}|\bstudent\h)(?:authors?|(?:full\h)?names?|students?|partners?|members?|id|number|e-?mail))"
    R"(\h*:\h*)(?:(?!\h*\*/|"""|''')[^\n])+)";

std::unique_ptr<icu::RegexPattern> compiled_pattern(const std::string& pattern) {
  UErrorCode status = U_ZERO_ERROR;
  std::unique_ptr<icu::RegexPattern> compiled(icu::RegexPattern::compile(
      icu::UnicodeString::fromUTF8(pattern), UREGEX_CASE_INSENSITIVE | UREGEX_MULTILINE, status));
  if (U_FAILURE(status) != 0) {
    throw Error("cannot prepare to anonymise: {}", u_errorName(status));
  }
  return compiled;
}

std::string with_matches_hidden(const icu::RegexPattern& pattern, std::string_view original) {
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(original);
  UErrorCode status = U_ZERO_ERROR;
  const std::unique_ptr<icu::RegexMatcher> matcher(pattern.matcher(text, status));
  std::string result;
  if (U_SUCCESS(status) != 0) {
    matcher->replaceAll("$1" + icu::UnicodeString::fromUTF8(k_hidden_name), status).toUTF8String(result);
  }
  // A text that is too much for the matcher is hidden as a whole.
  return U_SUCCESS(status) != 0 ? result : std::string(k_hidden_name).append(std::ranges::count(original, '\n'), '\n');
}

}  // namespace

std::set<std::string> words_of_name(std::string_view name) {
  std::set<std::string> words;
  std::string whole;
  std::string unbroken;
  std::size_t end = 0;
  for (const NamePiece& piece : name_pieces(name)) {
    if (piece.begin != end) {
      words.insert(unbroken);
      unbroken.clear();
    }
    words.insert(piece.folded);
    unbroken += piece.folded;
    whole += piece.folded;
    end = piece.end;
  }
  words.insert({unbroken, whole});
  std::erase_if(words, [](const std::string& word) { return !is_telling(word); });
  return words;
}

void NameFilter::add(const std::set<std::string>& words, std::string_view alias) {
  for (const std::string& word : words) {
    const auto [entry, added] = m_aliases.emplace(word, alias);
    if (!added && entry->second != alias) {
      entry->second = k_hidden_name;
    }
  }
}

std::string NameFilter::apply(std::string_view text) const {
  const std::vector<NamePiece> pieces = name_pieces(text);
  std::string result;
  std::size_t copied = 0;
  std::string_view last_alias;
  for (std::size_t first = 0; first < pieces.size(); ++first) {
    const std::size_t begin = pieces[first].begin;
    const std::size_t limit = std::min(pieces.size(), first + k_most_pieces);
    std::string_view alias;
    std::string word;
    for (std::size_t i = first; i < limit && (word.empty() || are_close(text, pieces[i - 1].end, pieces[i].begin));
         ++i) {
      word += pieces[i].folded;
      if (const auto entry = m_aliases.find(word); entry != m_aliases.end()) {
        alias = entry->second;
        first = i;
      }
    }
    if (alias.empty()) {
      continue;
    }
    // A first and a last name become one alias.
    if (alias != last_alias || !are_close(text, copied, begin)) {
      result.append(text.substr(copied, begin - copied)).append(alias);
    }
    copied = pieces[first].end;
    last_alias = alias;
  }
  return result.append(text.substr(copied));
}

std::string without_signatures(std::string_view comment) {
  static const auto pattern = compiled_pattern(fmt::format("{}|{}", k_signature_pattern, k_address_pattern));
  return with_matches_hidden(*pattern, comment);
}

std::string without_addresses(std::string_view text) {
  static const auto pattern = compiled_pattern(fmt::format("(){}", k_address_pattern));
  return text.find('@') == std::string_view::npos ? std::string(text) : with_matches_hidden(*pattern, text);
}

}  // namespace twinprint
