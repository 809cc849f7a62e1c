#include "core/detect/pairwise/ngram_text.hpp"

#include <cstddef>
#include <string_view>
#include <utility>

#include "core/detect/matching/gram_table.hpp"

namespace twinprint {
namespace {

constexpr std::uint32_t k_line_break = k_blocked - 1;

/// Holds white space back until more text follows it.
class LineWriter {
 public:
  LineWriter(std::uint32_t width, std::size_t expected) : m_width(width) { m_reading.reserve(expected); }

  /// Notes what stands between two characters.
  void skip(bool has_line_break) {
    m_line_ended = m_line_ended || has_line_break;
    m_space_owed = true;
  }

  void write(std::uint32_t character, std::uint32_t token) {
    if (!m_reading.codes.empty() && m_line_ended) {
      pad_line();
      fill(k_line_break);
      m_line_start = m_reading.codes.size();
    } else if (!m_reading.codes.empty() && m_space_owed) {
      fill(' ');
    }
    m_line_ended = m_space_owed = false;
    m_reading.add(character, token);
  }

  CodeSequence finish() && {
    pad_line();
    return std::move(m_reading);
  }

 private:
  void fill(std::uint32_t code) { m_reading.add(code, m_reading.tokens.back()); }

  void pad_line() {
    while (!m_reading.codes.empty() && m_reading.codes.size() < m_line_start + m_width) {
      fill(' ');
    }
  }

  CodeSequence m_reading;
  std::uint32_t m_width;
  std::size_t m_line_start = 0;
  bool m_line_ended = false;
  bool m_space_owed = false;
};

}  // namespace

CodeSequence read_lines(const Document& document, std::uint32_t width) {
  const std::string_view text = document.source.text;
  LineWriter writer(width, text.size());
  std::uint32_t written = 0;
  for (const std::uint32_t index : tokens_outside_imports(document)) {
    const Token& token = document.tokens[index];
    const std::string_view gap = text.substr(written, token.begin - written);
    const bool ends_line = gap.find('\n') != std::string_view::npos;
    if (ends_line || !PlainText(gap).text().empty()) {
      writer.skip(ends_line);
    }
    for_each_character(document.text_of(token), [&](std::uint32_t character) {
      if (is_white_space(character)) {
        writer.skip(character == '\n');
      } else {
        writer.write(character, index);
      }
    });
    written = token.end;
  }
  return std::move(writer).finish();
}

Ngrams::Ngrams(Codes text, std::uint32_t size) : n(size) {
  const std::vector<std::uint64_t> hashes = open_gram_hashes(text, n);
  codes.reserve(hashes.size());
  starts.reserve(hashes.size());
  std::uint32_t on_line = 0;
  for (std::uint32_t end = 1; end <= text.size(); ++end) {
    on_line = text[end - 1] == k_line_break ? 0 : on_line + 1;
    if (end >= n && (on_line >= n || hashes[end - n] == k_blocked_gram)) {
      // The lower half of k_blocked_gram is k_blocked.
      codes.push_back(static_cast<std::uint32_t>(hashes[end - n]));
      starts.push_back(end - n);
    }
  }
}

}  // namespace twinprint
