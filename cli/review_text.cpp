#include "cli/review_text.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "core/report/escape.hpp"
#include "core/report/student_text.hpp"
#include "core/report/wording.hpp"
#include "core/util/error.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

struct ListedPair {
  std::string score;
  std::string a;
  std::string b;
  std::string evidence;
  Review review;
};

/// "TIME dismissed by ann: her note".
std::string signed_text(std::string_view deed, const Signature& signature, std::string_view time_zone) {
  const auto& [reviewer, note, time] = signature;
  return log_text(fmt::format("{} {}{}{}{}", format_time_in(time, time_zone), deed,
                              reviewer.empty() ? "" : " by " + reviewer, note.empty() ? "" : ": ", note));
}

std::string decision_text(const Review& review, std::string_view time_zone) {
  // The time, name and note of a reopened pair are those of the dismissal that new code has overtaken.
  const Review::State state = review.state == Review::State::reopened ? Review::State::dismissed : review.state;
  return signed_text(state == Review::State::open ? "left open" : word_for(state),
                     {review.reviewer, review.note, review.time.value()}, time_zone);
}

std::vector<ListedPair> listed_pairs(const Report& report, const DecisionLog& decisions) {
  std::vector<ListedPair> pairs;
  std::set<std::pair<std::string_view, std::string_view>> found;
  for (const Finding& finding : report.findings) {
    pairs.push_back({score_text(finding.score), log_text(finding.a.name), log_text(finding.b.name),
                     log_text(evidence_text(finding)), finding.review});
    found.emplace(std::minmax(finding.a.name, finding.b.name));
  }
  for (const Decision& decision : decisions.current()) {
    if (decision.review.state != Review::State::open && !found.contains({decision.a, decision.b})) {
      pairs.push_back({"-", log_text(decision.a), log_text(decision.b), "not flagged by its score", decision.review});
    }
  }
  return pairs;
}

std::string push_text(const PushRecord& push, std::string_view time_zone) {
  constexpr std::size_t commit_digits = 12;
  const Origin& origin = push.origin;
  return log_text(fmt::format("{}{}  {:11}  {:12}  {}  ({}{})", origin.received ? "" : "by ",
                              format_time_in(origin.received ? *origin.received : origin.seen.value(), time_zone),
                              word_for(origin.fate),
                              origin.commit.empty() ? "deleted" : origin.commit.substr(0, commit_digits), origin.ref,
                              word_for(push.source), push.pusher.empty() ? "" : ", pushed by " + push.pusher));
}

std::string answer_text(const Answer& answer, std::string_view time_zone) {
  const Verdict verdict = answer.view.verdict();
  std::string text = fmt::format("    told at {}: {}\n", format_time_in(answer.time, time_zone),
                                 verdict == Verdict::clear ? "nothing to report" : name_of(verdict));
  for (const OwnLines& lines : answer.view.lines()) {
    text += fmt::format("      {}\n", log_text(place_text(lines)));
  }
  for (const Ground& ground : answer.grounds) {
    text +=
        fmt::format("      because of {}, with a score of {} then\n", log_text(ground.other), score_text(ground.score));
  }
  if (verdict != Verdict::clear && answer.grounds.empty()) {
    text += "      because of a submission whose name was not kept\n";
  }
  return text;
}

}  // namespace

std::string review_list_text(const Report& report, const DecisionLog& decisions, std::optional<Review::State> only,
                             const Terminal& terminal) {
  std::vector<ListedPair> pairs = listed_pairs(report, decisions);
  std::erase_if(pairs, [&](const ListedPair& pair) { return only && pair.review.state != *only; });
  std::string text =
      emphasised(log_text(report.title + ": " + outcome_text(report)), Emphasis::strong, terminal) + '\n';
  const std::string basis = '\n' + emphasised(log_text(basis_text(report)), Emphasis::faint, terminal) + '\n';
  if (pairs.empty()) {
    return text + (only ? fmt::format("No pair is {}.\n", word_for(*only)) : "") + basis;
  }

  std::size_t name_width = 1;
  for (const ListedPair& pair : pairs) {
    name_width = std::min(std::max({name_width, columns_of(pair.a), columns_of(pair.b)}), terminal.width / 3);
  }
  const auto row = [&](const ListedPair& pair, std::string_view state) {
    std::string line = fmt::format("{:5}  {:9}  {}  {}  {}", pair.score, state, padded(pair.a, name_width),
                                   padded(pair.b, name_width), pair.evidence);
    return line.erase(line.find_last_not_of(' ') + 1);
  };
  text += '\n' + emphasised(row({"Score", "A", "B"}, "State"), Emphasis::strong, terminal) + '\n';
  for (const ListedPair& pair : pairs) {
    text += row(pair, word_for(pair.review.state)) + '\n';
    if (pair.review.time) {
      text += "       " + emphasised(decision_text(pair.review, report.time_zone), Emphasis::faint, terminal) + '\n';
    }
  }
  return text + basis + "\nRead a pair with `twinprint review show A B`, then `confirm`, `dismiss` or `allow` it.\n";
}

std::string decisions_text(const DecisionLog& decisions, std::string_view a, std::string_view b,
                           std::string_view time_zone) {
  std::string text;
  for (const Decision& decision : decisions.on(a, b)) {
    text += fmt::format("  {}\n", decision_text(decision.review, time_zone));
  }
  return text.empty() ? text : "\nDecisions\n" + text;
}

std::string push_history_text(const PushLog& pushes, std::string_view student, const Terminal& terminal,
                              std::string_view time_zone) {
  std::string text;
  for (const PushRecord& push : pushes.of(student)) {
    text += emphasised(push_text(push, time_zone), Emphasis::strong, terminal) + '\n';
    for (const Answer& answer : pushes.answers(push.origin.push)) {
      text += answer_text(answer, time_zone);
    }
  }
  if (text.empty()) {
    throw Error("no push of '{}' is stored. Spell the name as `twinprint report` does.", log_text(student));
  }
  return text;
}

std::string allowed_code_text(const std::vector<AllowedCode>& all, std::string_view time_zone) {
  std::string text;
  for (const AllowedCode& code : all) {
    text += fmt::format("{}  {}\n     {}\n", code.number, log_text(code.name),
                        signed_text("allowed", code.allowed, time_zone));
    if (code.taken_back) {
      text += fmt::format("     {}\n", signed_text("taken back", *code.taken_back, time_zone));
    }
  }
  return text.empty() ? "No code is allowed. `twinprint review allow-code STUDENT FILE` allows a file for everybody.\n"
                      : text;
}

}  // namespace twinprint
