#include "core/report/wording.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <span>
#include <tuple>

#include <fmt/format.h>

#include "core/model/queries.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

/// The whole hundredths in a score or share.
double hundredths(double value) {
  constexpr double rounding_error = 1e-6;
  return std::floor(value * 100 + rounding_error);
}

std::string others_have(std::uint32_t count) { return counted(count, "other has", "others have"); }

/// "starter (3 files), extra (1 file)".
std::string references_text(const std::vector<ReferenceSummary>& references, std::string_view unit) {
  std::vector<std::string> parts;
  parts.reserve(references.size());
  for (const auto& [name, size] : references) {
    parts.push_back(fmt::format("{} ({})", name.empty() ? "name withheld" : name, counted(size, unit)));
  }
  return parts.empty() ? "none" : fmt::format("{}", fmt::join(parts, ", "));
}

std::string_view unflagged_remark(Unflagged reason) {
  constexpr std::array remarks{"cleared by staff", "its detector never flags", "too small to flag",
                               "below the threshold, and others have this code too", "below the threshold"};
  return remarks.at(static_cast<std::size_t>(reason));
}

std::string precedence_text(const Finding& finding) {
  const Precedence first = earlier_side(finding);
  const FindingSide& earlier = first == Precedence::a ? finding.a : finding.b;
  if (first == Precedence::unknown || earlier.standing != Standing::student) {
    return "";
  }
  const bool all = std::ranges::count(finding.matches, first, &Match::first) == std::ssize(finding.matches);
  return fmt::format("{} pushed {} first", earlier.name, all ? "it" : "most of it");
}

}  // namespace

std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural) {
  if (count == 1) {
    return fmt::format("1 {}", noun);
  }
  return plural.empty() ? fmt::format("{} {}s", count, noun) : fmt::format("{} {}", count, plural);
}

std::string share_text(const Finding& finding, const FindingSide& side) {
  return finding.explained ? fmt::format("{:.0f}%", hundredths(side.share)) : "";
}

std::string score_text(double score) { return fmt::format("{:.2f}", hundredths(score) / 100); }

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

std::string holders_text(const Match& match) {
  const bool is_one_passage = match.type == CloneType::exact || match.type == CloneType::renamed;
  const std::string_view it = is_one_passage ? "it" : "either side";
  const std::uint32_t most = match.holders_of_most;
  if (match.other_holders == 0) {
    return most == 0
               ? fmt::format("nobody else has {}", it)
               : fmt::format("{} most of {}, none all of it", others_have(most), is_one_passage ? "it" : "one side");
  }
  const std::uint32_t spelled = match.holders_as_spelled;
  const std::string closeness =
      spelled == match.other_holders
          ? "as spelled"
          : fmt::format("up to renaming, {} as spelled", spelled == 0 ? "none" : fmt::format("{} of them", spelled));
  return fmt::format("{} {} {}{}", others_have(match.other_holders), is_one_passage ? "it" : "one side", closeness,
                     most == 0 ? "" : fmt::format("; {} most of it", counted(most, "more has", "more have")));
}

std::string match_text(const Match& match) {
  const std::string lines = match.a.lines == match.b.lines
                                ? counted(match.a.lines, "line")
                                : fmt::format("{} and {} lines", match.a.lines, match.b.lines);
  return fmt::format("{}, {}, {}", match.weak ? "may be chance" : word_for(match.type), lines, holders_text(match));
}

std::vector<std::string> holder_lines(const Match& match) {
  constexpr std::size_t most_shown = 20;
  using enum Holder::Likeness;
  std::vector<std::string> lines;
  for (const auto& [likeness, label, count] :
       {std::tuple(as_spelled, "As spelled", match.holders_as_spelled),
        std::tuple(renamed, "With other names or values", match.other_holders - match.holders_as_spelled),
        std::tuple(most, "Most of it", match.holders_of_most)}) {
    std::vector<std::string_view> names;
    for (const Holder& holder : match.holders) {
      if (holder.likeness == likeness && names.size() < most_shown) {
        names.push_back(holder.name);
      }
    }
    if (!names.empty()) {
      lines.push_back(fmt::format("{}: {}{}", label, fmt::join(names, ", "),
                                  names.size() < count ? fmt::format(" and {} more", count - names.size()) : ""));
    }
  }
  return lines;
}

std::string unflagged_text(const Finding& finding) {
  const std::optional<Unflagged> reason = why_unflagged(finding);
  if (!reason) {
    return "";
  }
  if (reason == Unflagged::cleared) {
    return fmt::format("Not flagged, as staff {} this pair.", word_for(finding.review.state));
  }
  if (!finding.threshold) {
    return fmt::format("Not flagged, as the detector {} only gives scores.", finding.detector);
  }
  if (reason == Unflagged::too_small) {
    const bool both = finding.a.too_small && finding.b.too_small;
    return fmt::format(
        "Not flagged, as {} too little code of {} own to judge: honest answers of that size can coincide.",
        both ? "both have" : (finding.a.too_small ? finding.a.name : finding.b.name) + " has", both ? "their" : "its");
  }
  if (finding.score == 0) {
    return "Not flagged, as its score is 0.";
  }
  return fmt::format(
      "Not flagged, as its score of {} is below the threshold of {:g}.{}{}", score_text(finding.score),
      *finding.threshold,
      reason == Unflagged::widely_shared
          ? " Most of the matched code is in matches that three or more others have too, wholly or mostly."
          : "",
      finding.detector == "auto"
          ? " The score is not the share that matches: it counts shared code by how rare it is in "
            "this class, and against how alike the answers to this task usually are."
          : "");
}

std::string group_text(const CloneGroup& group) {
  return fmt::format("{}, {}, {}, similarity {}", word_for(group.type), counted(group.lines, "line"),
                     counted(group.tokens, "token"), score_text(group.similarity));
}

std::string cluster_text(const Cluster& cluster) {
  return fmt::format("{} submissions, best score {}", cluster.members.size(), score_text(cluster.best_score));
}

std::string_view superseded_text(const FindingSide& side) {
  if (side.origin.fate == Fate::refused) {
    return "a refused push";
  }
  return side.origin.push == 0 && !side.origin.commit.empty() ? "another version" : "an earlier version";
}

std::string evidence_text(const Finding& finding) {
  std::vector<std::string> remarks;
  if (finding.identical) {
    remarks.emplace_back(finding.explained && finding.identical_files.empty() ? "identical, with no code of their own"
                                                                              : "identical");
  } else if (!finding.identical_files.empty()) {
    remarks.push_back(counted(finding.identical_files.size(), "identical file"));
  }
  for (const Disguise disguise : finding.disguises) {
    remarks.emplace_back(word_for(disguise));
  }
  if (std::string first = precedence_text(finding); !first.empty()) {
    remarks.push_back(std::move(first));
  }
  for (const FindingSide* side : {&finding.a, &finding.b}) {
    if (side->superseded) {
      remarks.push_back(fmt::format("in {} of {}", superseded_text(*side), side->name));
    }
    if (!side->warnings.empty()) {
      const bool refused = std::ranges::any_of(side->warnings, &Warning::refused);
      const bool late = std::ranges::all_of(side->warnings, &Warning::after_deadline);
      remarks.push_back(fmt::format("{} was {}{}", side->name, refused ? "refused" : "warned",
                                    late ? " on a push after the deadline" : ""));
    }
  }
  if (const std::optional<Unflagged> reason = why_unflagged(finding); reason && reason != Unflagged::cleared) {
    remarks.emplace_back(unflagged_remark(*reason));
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

std::string basis_text(const Report& report) {
  if (!report.made) {
    return "";
  }
  std::vector<std::string> allowed(report.allowed_code.size());
  std::ranges::transform(report.allowed_code, allowed.begin(), &AllowedCode::name);
  return fmt::format("Report of {} ({}). Starter code: {}. Archives: {}.{}",
                     format_date_in(*report.made, report.time_zone), report.time_zone,
                     references_text(report.starters, "file"), references_text(report.archives, "submission"),
                     allowed.empty() ? "" : fmt::format(" Allowed code: {}.", first_few(allowed)));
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

}  // namespace twinprint
