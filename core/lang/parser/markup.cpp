#include "core/lang/parser/markup.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "core/lang/language.hpp"
#include "core/lang/languages.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr char k_placeholder = '_';

class MarkupSmoother {
 public:
  explicit MarkupSmoother(std::string_view text) : m_text(text) {}

  std::string smooth() && {
    while (m_at < m_text.size()) {
      if (is_at("<!--")) {
        skip_to("-->");
        m_at += std::strlen("-->");
      } else if (is_at_tag()) {
        read_tag();
      } else {
        step("<>&");
      }
    }
    return std::move(m_text);
  }

 private:
  /// `word` is in lower case.
  bool is_at(std::string_view word) const {
    return std::ranges::equal(std::string_view(m_text).substr(m_at, word.size()), word, {}, lower_byte);
  }

  bool is_at_tag() const {
    const std::size_t name = m_at + (is_at("</") ? 2 : 1);
    return m_text[m_at] == '<' && name < m_text.size() &&
           ((is_letter_byte(m_text[name]) && is_ascii_byte(m_text[name]) && m_text[name] != k_placeholder) ||
            is_at("<!doctype"));
  }

  bool is_at_element(std::string_view opening) const {
    const std::size_t next = m_at + opening.size();
    return is_at(opening) && (m_text[next] == '>' || is_blank_byte(m_text[next]));
  }

  void skip_to(std::string_view word) {
    while (m_at < m_text.size() && !is_at(word)) {
      ++m_at;
    }
  }

  void read_tag() {
    const bool is_script = is_at_element("<script");
    const bool is_style = is_at_element("<style");
    const bool is_doctype = is_at("<!");
    bool after_equals = false;
    for (++m_at; m_at < m_text.size() && m_text[m_at] != '>';) {
      const char byte = m_text[m_at];
      if (after_equals && (byte == '"' || byte == '\'')) {
        for (++m_at; m_at < m_text.size() && m_text[m_at] != byte;) {
          step("");
        }
        ++m_at;
      } else if (after_equals && !is_blank_byte(byte)) {
        while (m_at < m_text.size() && m_text[m_at] != '>' && !is_blank_byte(m_text[m_at])) {
          step("<=\"'");
        }
      } else {
        step(is_doctype ? "" : "<\"'");
      }
      after_equals = byte == '=' || (after_equals && is_blank_byte(byte));
    }
    ++m_at;
    if (is_script || is_style) {
      skip_to(is_script ? "</script" : "</style");
    }
  }

  /// Passes one byte, which is replaced if it is one of `strays`, or all up to the brace that closes it.
  void step(std::string_view strays) {
    const std::size_t length = m_text[m_at] == '{' ? braces_length() : 0;
    if (length > 0 || strays.find(m_text[m_at]) != std::string_view::npos) {
      std::fill_n(&m_text[m_at], std::max<std::size_t>(length, 1), k_placeholder);
    }
    m_at += std::max<std::size_t>(length, 1);
  }

  /// 0 if the brace is not closed before an end tag, and so is just text.
  std::size_t braces_length() {
    std::size_t depth = 0;
    for (std::size_t end = m_at; m_at >= m_braces_resume; ++end) {
      if (end == m_text.size() || (m_text[end] == '<' && m_text[end + 1] == '/')) {
        m_braces_resume = end;
      } else if (m_text[end] == '{') {
        ++depth;
      } else if (m_text[end] == '}' && --depth == 0) {
        return end + 1 - m_at;
      }
      // A script's braces close no brace of the text before it.
      if (m_text[end] == '<' && lower_byte(m_text[end + 1]) == 's') {
        m_braces_resume = end;
      }
    }
    return 0;
  }

  std::string m_text;
  std::size_t m_at = 0;
  std::size_t m_braces_resume = 0;  ///< Text before this was searched in vain for a closing brace.
};

/// `text/babel` is babel, and `"ts"` is ts.
std::string kind_in(std::string_view value) {
  std::string kind = lower_case(value.substr(0, value.find(';')));
  std::erase_if(kind, [](char byte) { return byte == '"' || byte == '\'' || is_blank_byte(byte); });
  return kind.substr(kind.rfind('/') + 1);
}

}  // namespace

std::string smooth_markup(std::string_view text) { return MarkupSmoother(text).smooth(); }

std::string markup_around_code(std::string_view text, std::span<const Hole> holes) {
  std::string markup(text.size(), k_placeholder);
  for (const Hole& hole : holes) {
    std::size_t begin = hole.begin;
    while (begin > 0 && is_blank_byte(text[begin - 1])) {
      --begin;
    }
    markup.replace(begin, hole.end - begin, text.substr(begin, hole.end - begin));
  }
  return markup;
}

std::optional<std::size_t> language_of_hole(const Document& page, std::string_view text, const Hole& hole) {
  const std::vector<Token>& tokens = page.tokens;
  std::string kind;
  const std::uint32_t end = page.nodes[hole.node].first_token;
  for (std::uint32_t next = end; next > 0 && tokens[next - 1].spelling != spelling_of("<"); --next) {
    const std::uint32_t token = next - 1;
    const std::uint32_t spelling = tokens[token].kind == TokenKind::keyword ? tokens[token].spelling : 0;
    if (spelling == spelling_of("style") && token > 0 && tokens[token - 1].spelling == spelling_of("<")) {
      return language_index("css");
    }
    const bool tells = spelling == spelling_of("lang") || (spelling == spelling_of("type") && kind.empty());
    if (tells && token + 2 < end && tokens[token + 1].spelling == spelling_of("=")) {
      kind = kind_in(text.substr(tokens[token + 2].begin, tokens[token + 2].end - tokens[token + 2].begin));
    }
  }
  if (kind.empty() || kind == "module" || kind == "babel" || kind.ends_with("javascript") || kind == "ecmascript") {
    return language_index("javascript");
  }
  const std::optional<std::string_view> name = find_language(kind);
  // Pages within pages would have no bound.
  if (!name || !language_named(*name).has_grammar() || name == "html" || name == "php") {
    return std::nullopt;
  }
  return language_index(*name);
}

}  // namespace twinprint
