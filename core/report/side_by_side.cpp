#include "core/report/side_by_side.hpp"

#include <algorithm>
#include <ostream>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "core/report/columns.hpp"
#include "core/report/escape.hpp"
#include "core/report/wording.hpp"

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
};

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
    const std::string shown = log_text(without_tabs(text.substr(begin, text.find('\n', begin) - begin)));
    if (!shown.empty()) {
      indent = std::min(indent, shown.find_first_not_of(' '));
      lines.push_back({document->position_of(begin).line, shown});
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

 private:
  /// A row without a number gets a dot, which keeps a student's text from opening a line of a CI log.
  std::string number(const ListedLine& line, std::size_t piece) const {
    const std::string label = line.number == 0 || piece > 0 ? "." : std::to_string(line.number);
    return emphasised(fmt::format("{:>{}} ", label, k_number_columns - 1), Emphasis::faint, m_terminal);
  }

  std::ostream& m_out;
  Terminal m_terminal;
  std::size_t m_columns;
};

void write_pair_heading(std::ostream& out, const Finding& finding, const Terminal& terminal) {
  const std::string title = fmt::format("{} ~ {}: score {}, {}", finding.a.name, finding.b.name,
                                        score_text(finding.score), finding.flagged ? "flagged" : "not flagged");
  out << emphasised(log_text(title), Emphasis::strong, terminal) << '\n';
  for (const Party* party : {&finding.a, &finding.b}) {
    const Origin& origin = party->origin;
    out << log_text(fmt::format("  {} of {} matches", share_text(finding, *party), party->name))
        << (origin.commit.empty() ? "" : ", commit " + log_text(origin.commit))
        << (origin.received ? ", received " + format_time(*origin.received) : "") << '\n';
  }
  if (const std::string remarks = remarks_text(finding); !remarks.empty()) {
    out << "  " << log_text(remarks) << '\n';
  }
  if (!finding.review.note.empty()) {
    out << "  Note: " << log_text(finding.review.note) << '\n';
  }
}

}  // namespace

void write_side_by_side(std::ostream& out, const Finding& finding, const Library& library, const Terminal& terminal) {
  write_pair_heading(out, finding, terminal);
  TwoColumns columns(out, terminal);
  std::size_t number = 0;
  for (const Match& match : finding.matches) {
    const std::string title = fmt::format("Match {} of {}: {} ~ {}  ({})", ++number, finding.matches.size(),
                                          place_text(match.a), place_text(match.b), match_text(match));
    out << '\n' << emphasised(log_text(title), Emphasis::warning, terminal) << '\n';
    std::vector<ListedLine> left = listed_lines(match.a, library);
    std::vector<ListedLine> right = listed_lines(match.b, library);
    const std::size_t rows = std::max(left.size(), right.size());
    left.resize(rows);
    right.resize(rows);
    for (std::size_t i = 0; i < rows; ++i) {
      columns.row(left[i], right[i]);
    }
  }
}

}  // namespace twinprint
