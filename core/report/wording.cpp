#include "core/report/wording.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <span>

#include <fmt/format.h>

#include "core/model/queries.hpp"

namespace twinprint {
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural) {
  if (count == 1) {
    return fmt::format("1 {}", noun);
  }
  return plural.empty() ? fmt::format("{} {}s", count, noun) : fmt::format("{} {}", count, plural);
}

std::string share_text(const Finding& finding, const FindingSide& side) {
  return finding.explained ? fmt::format("{:.0f}%", side.share * 100) : "";
}

std::string score_text(double score) {
  constexpr double rounding_error = 1e-6;
  return fmt::format("{:.2f}", std::floor(score * 100 + rounding_error) / 100);
}

std::string lines_text(const Position& first, const Position& last) {
  const auto cell = [](const Position& position) { return fmt::format("cell {}:", position.cell); };
  return fmt::format("{}{}-{}{}", first.cell == 0 ? "" : cell(first), first.line,
                     last.cell == first.cell ? "" : cell(last), last.line);
}

std::string place_text(const Region& region) { return region.path + ':' + lines_text(region.first, region.last); }

std::string place_text(const Fragment& fragment) {
  const Region& region = fragment.region;
  return submission_path(fragment.submission, region.path) + ':' + lines_text(region.first, region.last);
}

std::string match_text(const Match& match) {
  return fmt::format(
      "{}, {}, {}", word_for(match.type), counted(match.a.lines, "line"),
      match.other_holders == 0 ? "nobody else has it" : "also in " + counted(match.other_holders, "other"));
}

std::string group_text(const CloneGroup& group) {
  return fmt::format("{}, {}, {}, similarity {}", word_for(group.type), counted(group.lines, "line"),
                     counted(group.tokens, "token"), score_text(group.similarity));
}

std::string cluster_text(const Cluster& cluster) {
  return fmt::format("{} submissions, best score {}", cluster.members.size(), score_text(cluster.best_score));
}

std::string evidence_text(const Finding& finding) {
  std::vector<std::string> remarks;
  remarks.reserve(finding.disguises.size());
  for (const Disguise disguise : finding.disguises) {
    remarks.emplace_back(word_for(disguise));
  }
  const Precedence first = earlier_side(finding);
  const FindingSide& earlier = first == Precedence::a ? finding.a : finding.b;
  if (first != Precedence::unknown && earlier.standing == Standing::student) {
    remarks.push_back(earlier.name + " pushed it first");
  }
  for (const FindingSide* side : {&finding.a, &finding.b}) {
    if (side->superseded) {
      const bool refused = side->origin.fate == Fate::refused;
      remarks.push_back(fmt::format("in {} of {}", refused ? "a refused push" : superseded_version(*side), side->name));
    }
    if (!side->warnings.empty()) {
      const bool refused = std::ranges::any_of(side->warnings, &Warning::refused);
      remarks.push_back(fmt::format("{} was {}", side->name, refused ? "refused" : "warned"));
    }
  }
  return fmt::format("{}", fmt::join(remarks, ", "));
}

std::string remarks_text(const Finding& finding) {
  std::string evidence = evidence_text(finding);
  if (finding.review.state == Review::State::open) {
    return evidence;
  }
  return fmt::format("{}{}{}", word_for(finding.review.state), evidence.empty() ? "" : "; ", evidence);
}

std::string outcome_text(const Report& report) {
  const auto archived =
      static_cast<std::size_t>(std::ranges::count(report.submissions, Standing::archive, &SubmissionSummary::standing));
  std::string text = counted(report.submissions.size() - archived, "submission");
  if (archived > 0) {
    text += fmt::format(" and {} from archives", archived);
  }
  if (!report.threshold) {
    return text + ". No pair is flagged, as this detector only gives scores.";
  }
  const std::string threshold = score_text(*report.threshold);
  if (report.flagged_pairs == 0) {
    return text + fmt::format(". No pair is flagged (the threshold is {}).", threshold);
  }
  return text +
         fmt::format(", {} flagged as similar (score {} or more).", counted(report.flagged_pairs, "pair"), threshold);
}

std::string skipped_text(const std::vector<SkippedItem>& skipped) {
  std::map<Skipped::Reason, std::size_t> counts;
  for (const SkippedItem& item : skipped) {
    ++counts[item.skipped.reason];
  }
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [reason, count] : counts) {
    parts.push_back(fmt::format("{} {}", count, reason_name(reason)));
    std::ranges::replace(parts.back(), '_', ' ');
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::string submission_path(std::string_view submission, std::string_view path) {
  return path.empty() || path == submission ? std::string(submission) : fmt::format("{}/{}", submission, path);
}

std::string_view superseded_version(const FindingSide& side) {
  return side.origin.push == 0 && !side.origin.commit.empty() ? "another version" : "an earlier version";
}

}  // namespace twinprint
