#include "core/report/formats/page_data.hpp"

#include <algorithm>
#include <array>
#include <ranges>
#include <tuple>

#include <fmt/core.h>
#include <unicode/utf16.h>

#include "core/lang/document.hpp"
#include "core/model/queries.hpp"
#include "core/report/formats/json_values.hpp"
#include "core/report/wording.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

namespace json = boost::json;

constexpr std::size_t k_overview_pair_bytes = 2'500'000;
constexpr std::size_t k_overview_skipped_bytes = 1'500'000;
constexpr std::size_t k_overview_list_bytes = 600'000;
/// For a pair without any match, there is still something to look at.
constexpr std::size_t k_unmatched_files = 3;

/// Puts the leading items that fit under `key`, and the number of the others under `left_out`.
template <typename Range, typename Convert>
void add_what_fits(json::object& overview, std::string_view key, Range&& items, Convert convert, std::size_t bytes) {
  json::array kept;
  std::size_t used = 0;
  std::size_t left_out = 0;
  for (const auto& item : items) {
    if (used <= bytes) {
      kept.emplace_back(convert(item));
      used += json_text(kept.back()).size() + 1;
    } else {
      ++left_out;
    }
  }
  overview[key] = std::move(kept);
  overview["left_out"].as_object()[key] = left_out;
}

/// How many of a's lines are matched. Matches ascend, but may overlap.
std::size_t matched_lines(const Finding& finding) {
  std::map<std::pair<std::string_view, std::uint32_t>, std::uint32_t> counted_up_to;
  std::size_t lines = 0;
  for (const Match& match : finding.matches) {
    std::uint32_t& done = counted_up_to[{match.a.path, match.a.first.cell}];
    const std::uint32_t begin = std::max(done, match.a.first.line);
    done = std::max(begin, match.a.first.line + match.a.lines);
    lines += done - begin;
  }
  return lines;
}

/// How many others have all or most of the strongest match. Null without a match.
json::value holders_of_strongest(const Finding& finding) {
  if (finding.matches.empty()) {
    return nullptr;
  }
  return holders_of_all_or_most(finding.matches[strongest_first(finding).front()]);
}

json::object pair_row(const Finding& finding) {
  return {{"a", to_json(finding.a.name)},
          {"b", to_json(finding.b.name)},
          {"score", finding.score},
          {"flagged", finding.flagged},
          {"share_a", finding.a.share},
          {"share_b", finding.b.share},
          {"lines", matched_lines(finding)},
          {"others", holders_of_strongest(finding)},
          {"state", word_for(finding.review.state)},
          {"remarks", to_json(evidence_text(finding))},
          {"explained", finding.explained},
          {"identical", finding.identical}};
}

/// One side's files, and its matches and code set aside as [file, first token, end token].
json::object side_code(const Finding& finding, const FindingSide& side, Region Match::* end, PairData& data) {
  std::map<std::string, DocumentKey> shown;
  for (const Match& match : finding.matches) {
    shown.emplace((match.*end).path, (match.*end).key);
  }
  for (const SnapshotFile& file : side.files | std::views::take(shown.empty() ? k_unmatched_files : 0)) {
    shown.emplace(file.path, file.key);
  }
  const auto span_of = [&](const Region& region) {
    return json::array{std::distance(shown.begin(), shown.find(region.path)), region.first_token, region.end_token};
  };
  json::array files;
  for (const auto& [path, key] : shown) {
    const std::string id = key.content.hex() + '-' + key.language;
    data.files.emplace(id, key);
    files.emplace_back(json::object{{"path", to_json(path)}, {"id", id}});
  }
  json::array starter;
  json::array common;
  for (const SetAside& aside : side.set_aside) {
    if (shown.contains(aside.region.path)) {
      (aside.mark == TokenMark::starter ? starter : common).emplace_back(span_of(aside.region));
    }
  }
  return {{"files", files},
          {"matches", json_array(finding.matches, [&](const Match& match) { return span_of(match.*end); })},
          {"starter", starter},
          {"common", common}};
}

/// A length as JavaScript counts it.
std::size_t utf16_length(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t next = 0; next < text.size();) {
    length += U16_LENGTH(take_character(text, next));
  }
  return length;
}

/// The text as runs, each a letter for its kind and, unless it is 1, its length: "k3wn4o" is `int main(`.
std::string token_runs(const Document& document) {
  constexpr std::array kind_letters{'n', 'd', 's', 'k', 'o'};
  std::string runs;
  std::size_t done = 0;
  const auto add_run = [&](char letter, std::size_t end) {
    end = std::max(end, done);
    const std::size_t length = utf16_length(std::string_view(document.source.text).substr(done, end - done));
    if (length > 0 || letter != 'w') {
      runs += length == 1 ? std::string(1, letter) : fmt::format("{}{}", letter, length);
    }
    done = end;
  };
  for_each_piece(document, [&](const Token& token, bool is_comment) {
    add_run('w', token.begin);
    add_run(is_comment ? 'c' : kind_letters.at(static_cast<std::size_t>(token.kind)), token.end);
  });
  add_run('w', document.source.text.size());
  return runs;
}

}  // namespace

std::string overview_data(const Report& report, const WriteOptions& options) {
  const auto is_shown = [&](const CloneGroup& group) { return options.within && lies_within_one(group); };
  const auto convert = [](const auto& item) { return to_json(item); };
  json::object overview = summary_json(report);
  overview["left_out"] = json::object();
  overview["search"] = json::object{{"run", k_run_of_a_match}, {"most", k_most_of_a_match}};
  overview["students"] = std::ranges::count(report.submissions, Standing::student, &SubmissionSummary::standing);
  overview["archives"] = std::ranges::count(report.submissions, Standing::archive, &SubmissionSummary::standing);
  add_what_fits(overview, "pairs", report.findings, pair_row, k_overview_pair_bytes);
  add_what_fits(overview, "clusters", report.clusters, convert, k_overview_list_bytes);
  add_what_fits(overview, "groups", report.groups | std::views::filter(is_shown), convert, k_overview_list_bytes);
  add_what_fits(
      overview, "too_small", report.submissions | std::views::filter(&SubmissionSummary::too_small),
      [](const SubmissionSummary& submission) { return to_json(submission.name); }, k_overview_list_bytes);
  std::vector<SkippedItem> skipped = report.skipped;
  std::ranges::stable_partition(skipped, needs_attention, &SkippedItem::skipped);
  add_what_fits(overview, "skipped", skipped, convert, k_overview_skipped_bytes);
  add_what_fits(overview, "widespread_files", report.widespread_files, convert, k_overview_list_bytes);
  add_what_fits(overview, "borrowed_matches", report.borrowed_matches, convert, k_overview_list_bytes);
  overview["allowed_code"] = json_array(report.allowed_code, convert);
  return json_text(overview);
}

PairData pair_data(const Finding& finding) {
  PairData data;
  json::object pair = to_json(finding);
  pair["lines"] = matched_lines(finding);
  pair["earlier"] = to_json(earlier_side(finding));
  pair["others"] = holders_of_strongest(finding);
  pair["unflagged_text"] = to_json(unflagged_text(finding));
  for (std::size_t i = 0; i < finding.matches.size(); ++i) {
    pair["matches"].as_array()[i].as_object()["holders_text"] = holders_text(finding.matches[i]);
  }
  for (const auto& [key, side, end] :
       {std::tuple("a", &finding.a, &Match::a), std::tuple("b", &finding.b, &Match::b)}) {
    json::object& object = pair[key].as_object();
    object.erase("set_aside");
    object["code"] = side_code(finding, *side, end, data);
  }
  data.pair = json_text(pair);
  return data;
}

std::string file_data(const Document& document) {
  const auto cell_json = [](const CellStart& start) {
    return json::object{{"cell", start.cell}, {"line", start.line}};
  };
  return json_text(json::object{{"text", document.source.text},
                                {"runs", token_runs(document)},
                                {"cells", json_array(document.source.cells, cell_json)}});
}

}  // namespace twinprint
