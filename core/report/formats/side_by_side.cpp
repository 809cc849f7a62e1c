#include "core/report/formats/side_by_side.hpp"

#include <algorithm>
#include <ostream>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "core/model/queries.hpp"
#include "core/report/escape.hpp"
#include "core/report/wording.hpp"
#include "core/util/hash.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_divider = " | ";
constexpr std::size_t k_number_columns = 6;
constexpr std::size_t k_narrowest_terminal = 40;
constexpr std::size_t k_tab_columns = 4;

std::string without_tabs(std::string_view line) {
  std::string result;
  for (const char byte : line) {
    if (byte == '\t') {
      result.append(k_tab_columns - result.size() % k_tab_columns, ' ');
    } else {
      result += byte;
    }
  }
  result.erase(result.find_last_not_of(' ') + 1);
  return result;
}

struct ListedLine {
  std::uint32_t number = 0;
  std::string text;
  std::uint64_t shape = 0;
};

/// A hash of the tokens that start in a stretch of text, blind to names and braces; 0 if there are no others.
std::uint64_t shape_of_line(const Document& document, std::size_t begin, std::size_t end) {
  std::uint64_t shape = 0;
  for (auto token = std::ranges::lower_bound(document.tokens, begin, {}, &Token::begin);
       token != document.tokens.end() && token->begin < end; ++token) {
    if (document.text_of(*token) != "{" && document.text_of(*token) != "}") {
      shape = hash_append(shape, token->normalised());
    }
  }
  return shape;
}

/// The lines of a region that are not blank, without the indentation that they share.
std::vector<ListedLine> listed_lines(const Region& region, const Library& library) {
  const auto document = library.document(region.key);
  const std::string_view text = document->source.text;
  const std::uint32_t first = document->line_of(document->tokens.at(region.first_token).begin);
  const std::uint32_t last = document->line_of(document->tokens.at(region.end_token - 1).end - 1);
  std::vector<ListedLine> lines;
  std::size_t indent = std::string::npos;
  for (std::uint32_t line = first; line <= last; ++line) {
    const std::uint32_t begin = document->line_starts.at(line - 1);
    const std::size_t end = text.find('\n', begin);
    const std::string shown = log_text(without_tabs(text.substr(begin, end - begin)));
    if (!shown.empty()) {
      indent = std::min(indent, shown.find_first_not_of(' '));
      lines.push_back({document->position_of(begin).line, shown, shape_of_line(*document, begin, end)});
    }
  }
  for (ListedLine& line : lines) {
    line.text.erase(0, indent);
  }
  return lines;
}

class TwoColumns {
 public:
  TwoColumns(std::ostream& out, const Terminal& terminal)
      : m_out(out),
        m_terminal(terminal),
        m_columns((std::max(terminal.width, k_narrowest_terminal) - k_divider.size()) / 2 - k_number_columns) {}

  /// Writes two passages so that lines of the same shape share a row.
  void passages(const std::vector<ListedLine>& left, const std::vector<ListedLine>& right) {
    auto anchors = pair_lines(shapes(left), shapes(right));
    anchors.emplace_back(left.size(), right.size());
    const ListedLine none;
    std::size_t i = 0;
    std::size_t j = 0;
    for (const auto& [left_end, right_end] : anchors) {
      while (i < left_end || j < right_end) {
        const ListedLine& left_line = i < left_end ? left[i++] : none;
        row(left_line, j < right_end ? right[j++] : none);
      }
    }
  }

 private:
  static std::vector<std::uint64_t> shapes(const std::vector<ListedLine>& lines) {
    std::vector<std::uint64_t> result(lines.size());
    std::ranges::transform(lines, result.begin(), &ListedLine::shape);
    return result;
  }

  /// Writes two lines next to each other, wrapping what is too long.
  void row(const ListedLine& left, const ListedLine& right) {
    const auto left_pieces = wrapped(left.text, m_columns);
    const auto right_pieces = wrapped(right.text, m_columns);
    for (std::size_t i = 0; i < std::max(left_pieces.size(), right_pieces.size()); ++i) {
      std::string line = number(left, i) + padded(i < left_pieces.size() ? left_pieces[i] : "", m_columns);
      line += emphasised(k_divider, Emphasis::faint, m_terminal) + number(right, i);
      line += i < right_pieces.size() ? right_pieces[i] : "";
      m_out << line.erase(line.find_last_not_of(' ') + 1) << '\n';
    }
  }

  /// A row without a number gets a dot, which keeps a student's text from opening a line of a CI log.
  std::string number(const ListedLine& line, std::size_t piece) const {
    const std::string label = line.number == 0 || piece > 0 ? "." : std::to_string(line.number);
    return emphasised(fmt::format("{:>{}} ", label, k_number_columns - 1), Emphasis::faint, m_terminal);
  }

  std::ostream& m_out;
  Terminal m_terminal;
  std::size_t m_columns;
};

void write_pair_heading(std::ostream& out, const Finding& finding, const Terminal& terminal,
                        std::string_view time_zone) {
  const std::string title = fmt::format("{} ~ {}: score {}, {}", finding.a.name, finding.b.name,
                                        score_text(finding.score), finding.flagged ? "flagged" : "not flagged");
  out << emphasised(log_text(title), Emphasis::strong, terminal) << '\n';
  for (const FindingSide* side : {&finding.a, &finding.b}) {
    const Origin& origin = side->origin;
    out << log_text(fmt::format("  {} of the own code of {} matches", share_text(finding, *side), side->name))
        << (origin.commit.empty() ? "" : ", commit " + log_text(origin.commit))
        << (origin.received ? ", received " + format_time_in(*origin.received, time_zone) : "") << '\n';
  }
  if (const std::string remarks = remarks_text(finding); !remarks.empty()) {
    out << "  " << log_text(remarks) << '\n';
  }
  if (finding.identical) {
    out << "  Every file that was compared is the same on both sides, byte for byte.\n";
  }
  for (const auto& [a, b] : finding.identical ? std::span<const IdenticalFile>() : std::span(finding.identical_files)) {
    out << log_text(fmt::format("  Identical, byte for byte: {} ~ {}", a, b)) << '\n';
  }
  if (!finding.flagged) {
    out << "  " << log_text(unflagged_text(finding)) << '\n';
  }
  if (!finding.review.note.empty()) {
    out << "  Note: " << log_text(finding.review.note) << '\n';
  }
}

}  // namespace

std::vector<std::pair<std::size_t, std::size_t>> pair_lines(std::span<const std::uint64_t> left,
                                                            std::span<const std::uint64_t> right) {
  constexpr std::size_t most_cells = 4'000'000;
  if (left.size() * right.size() > most_cells) {
    return {};
  }
  const auto alike = [&](std::size_t i, std::size_t j) { return left[i] != 0 && left[i] == right[j]; };
  // How many lines pair up from line i and line j on.
  std::vector paired(left.size() + 1, std::vector<std::uint16_t>(right.size() + 1));
  for (std::size_t i = left.size(); i-- > 0;) {
    for (std::size_t j = right.size(); j-- > 0;) {
      paired[i][j] = alike(i, j) ? static_cast<std::uint16_t>(paired[i + 1][j + 1] + 1)
                                 : std::max(paired[i + 1][j], paired[i][j + 1]);
    }
  }
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t i = 0, j = 0; i < left.size() && j < right.size();) {
    if (alike(i, j)) {
      pairs.emplace_back(i++, j++);
    } else if (paired[i + 1][j] >= paired[i][j + 1]) {
      ++i;
    } else {
      ++j;
    }
  }
  return pairs;
}

void write_side_by_side(std::ostream& out, const Finding& finding, const Library& library, const Terminal& terminal,
                        std::string_view time_zone) {
  write_pair_heading(out, finding, terminal, time_zone);
  TwoColumns columns(out, terminal);
  std::size_t number = 0;
  for (const std::size_t index : strongest_first(finding)) {
    const Match& match = finding.matches[index];
    const std::string title = fmt::format("Match {} of {}: {} ~ {}  ({})", ++number, finding.matches.size(),
                                          place_text(match.a), place_text(match.b), match_text(match));
    out << '\n' << emphasised(log_text(title), Emphasis::warning, terminal) << '\n';
    for (const std::string& line : holder_lines(match)) {
      out << "  " << log_text(line) << '\n';
    }
    columns.passages(listed_lines(match.a, library), listed_lines(match.b, library));
  }
}

}  // namespace twinprint
