#include "core/detect/side_text.hpp"

#include <algorithm>
#include <limits>

namespace twinprint {

SideText::SideText(Side files, const Reader& read) : m_files(files), m_file_starts{0} {
  for (const ComparedFile& file : files) {
    append(read(*file.document), file.marks);
    if (&file != &files.back()) {
      block(std::numeric_limits<std::uint32_t>::max());
    }
    m_file_starts.push_back(static_cast<std::uint32_t>(m_joined.codes.size()));
  }
}

void SideText::append(const Reading& reading, std::span<const TokenMark> marks) {
  if (m_joined.codes.empty()) {
    m_joined.reserve(reading.codes.size());
  }
  // A token that gives no code still blocks, or a match could span it.
  std::uint32_t unseen = 0;
  for (std::size_t index = 0; index < reading.codes.size(); ++index) {
    const std::uint32_t token = reading.tokens[index];
    for (; unseen <= token; ++unseen) {
      if (marks[unseen] != TokenMark::own) {
        block(unseen);
      }
    }
    if (marks[token] == TokenMark::own) {
      m_joined.add(reading.codes[index], token);
    }
  }
}

void SideText::block(std::uint32_t token) {
  if (!m_joined.codes.empty() && m_joined.codes.back() != k_blocked) {
    m_joined.add(k_blocked, token);
  }
}

TokenSpan SideText::span_of(Stretch stretch) const {
  const auto file = std::ranges::upper_bound(m_file_starts, stretch.first) - m_file_starts.begin() - 1;
  return {static_cast<std::uint32_t>(file), m_joined.tokens[stretch.first], m_joined.tokens[stretch.end - 1] + 1};
}

Stretch SideText::stretch_of(const TokenSpan& span) const {
  const auto start = m_joined.tokens.begin();
  const auto position_of = [&](std::uint32_t token) {
    return static_cast<std::uint32_t>(
        std::lower_bound(start + m_file_starts[span.file], start + m_file_starts[span.file + 1], token) - start);
  };
  return {position_of(span.first), position_of(span.end)};
}

}  // namespace twinprint
