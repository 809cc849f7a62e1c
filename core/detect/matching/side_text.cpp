#include "core/detect/matching/side_text.hpp"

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

void SideText::append(const CodeSequence& sequence, std::span<const TokenMark> marks) {
  if (m_joined.codes.empty()) {
    m_joined.reserve(sequence.codes.size());
  }
  // A token that gives no code still blocks, or a match could span it.
  std::uint32_t unseen = 0;
  for (std::size_t index = 0; index < sequence.codes.size(); ++index) {
    const std::uint32_t token = sequence.tokens[index];
    for (; unseen <= token; ++unseen) {
      if (marks[unseen] != TokenMark::own) {
        block(unseen);
      }
    }
    if (marks[token] == TokenMark::own) {
      m_joined.add(sequence.codes[index], token);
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

CloneType closest_type(std::span<const Token> a, std::span<const Token> b, CloneType otherwise) {
  if (std::ranges::equal(a, b, {}, &Token::spelling, &Token::spelling)) {
    return CloneType::exact;
  }
  return std::ranges::equal(a, b, {}, &Token::normalised, &Token::normalised) ? CloneType::renamed : otherwise;
}

TokenMatch classified(const SideText& a, const SideText& b, TokenMatch match) {
  match.type = closest_type(a.tokens_of(match.a), b.tokens_of(match.b), match.type);
  return match;
}

TokenMatch aligned_match(const SideText& a, Stretch in_a, const SideText& b, Stretch in_b, double similarity) {
  TokenMatch match{a.span_of(in_a), b.span_of(in_b), CloneType::gapped, similarity};
  // A run can begin or end inside tokens that only share a part, such as `=` and `+=`.
  const std::span<const Token> x = a.tokens_of(match.a);
  const std::span<const Token> y = b.tokens_of(match.b);
  if (std::min(x.size(), y.size()) > 2) {
    if (x.front().normalised() != y.front().normalised()) {
      ++match.a.first;
      ++match.b.first;
    }
    if (x.back().normalised() != y.back().normalised()) {
      --match.a.end;
      --match.b.end;
    }
  }
  return classified(a, b, match);
}

std::vector<TokenMatch> aligned_matches(const SideText& a, const SideText& b, std::span<const SharedRun> runs) {
  std::vector<TokenMatch> matches(runs.size());
  std::ranges::transform(runs, matches.begin(),
                         [&](const SharedRun& run) { return aligned_match(a, run.in_a(), b, run.in_b()); });
  return matches;
}

std::vector<TokenMatch> without_self_overlap(std::vector<TokenMatch> matches) {
  for (TokenMatch& match : matches) {
    if (match.a.file == match.b.file) {
      match.a.end = std::min(match.a.end, match.b.first);
    }
  }
  std::erase_if(matches, [](const TokenMatch& match) { return match.a.end <= match.a.first; });
  return matches;
}

}  // namespace twinprint
