#include "core/report/formats/json_values.hpp"

#include <cmath>
#include <functional>
#include <utility>

#include <fmt/core.h>

#include "core/detect/catalog.hpp"
#include "core/model/key_language.hpp"
#include "core/model/queries.hpp"
#include "core/report/wording.hpp"
#include "core/util/printable.hpp"
#include "core/util/time_zone.hpp"
#include "core/util/version.hpp"

namespace twinprint {
namespace {

namespace json = boost::json;

/// Rises only when a field goes away or changes its meaning.
constexpr int k_json_format_version = 1;

json::value time_json(const std::optional<Timestamp>& time) {
  return time ? json::value(format_time(*time)) : json::value();
}

json::value text_or_null(std::string_view text) { return text.empty() ? json::value() : json::value(to_json(text)); }

json::object position_json(const Position& position) {
  json::object object{{"line", position.line}, {"column", position.column}};
  if (position.cell != 0) {
    object["cell"] = position.cell;
  }
  return object;
}

json::object region_json(const Region& region) {
  return {{"path", to_json(region.path)},
          {"first", position_json(region.first)},
          {"last", position_json(region.last)},
          {"lines", region.lines}};
}

json::object holder_json(const Holder& holder) {
  return {{"name", to_json(holder.name)}, {"likeness", word_for(holder.likeness)}};
}

json::object match_json(const Match& match) {
  return {{"a", region_json(match.a)},
          {"b", region_json(match.b)},
          {"detector", match.detector},
          {"type", word_for(match.type)},
          {"similarity", match.similarity},
          {"tokens", match.tokens},
          {"other_holders", match.other_holders},
          {"first_on_server", to_json(match.first)},
          {"holders_as_spelled", match.holders_as_spelled},
          {"holders_of_most", match.holders_of_most},
          {"holders", json_array(match.holders, holder_json)},
          {"weak", match.weak}};
}

json::object origin_json(const Origin& origin) {
  return {{"push", origin.push == 0 ? json::value() : json::value(origin.push)},
          {"ref", text_or_null(origin.ref)},
          {"commit", text_or_null(origin.commit)},
          {"received", time_json(origin.received)},
          {"claimed", time_json(origin.claimed)},
          {"fate", word_for(origin.fate)}};
}

json::object file_json(const SnapshotFile& file) {
  return {{"path", to_json(file.path)},
          {"language", language_of_key(file.key.language)},
          {"sha256", file.key.content.hex()}};
}

json::object step_json(const TimelineStep& step) {
  json::object object = origin_json(step.origin);
  object["share"] = step.share;
  return object;
}

json::object set_aside_json(const SetAside& aside) {
  json::object object = region_json(aside.region);
  object["reason"] = word_for(aside.mark);
  return object;
}

json::object warning_json(const Warning& warning) {
  return {{"time", format_time(warning.time)},
          {"push", warning.push},
          {"score", warning.score},
          {"refused", warning.refused},
          {"after_deadline", warning.after_deadline}};
}

json::value neighbour_json(const std::optional<Neighbour>& neighbour) {
  if (!neighbour) {
    return nullptr;
  }
  return json::object{{"name", text_or_null(neighbour->name)}, {"score", neighbour->score}};
}

json::object side_json(const FindingSide& side, bool explained) {
  json::value typical = neighbour_json(side.typical);
  if (side.typical) {
    typical.as_object()["among"] = side.typical_among;
  }
  return {{"name", to_json(side.name)},
          {"standing", word_for(side.standing)},
          {"share", explained ? json::value(side.share) : json::value()},
          {"origin", origin_json(side.origin)},
          {"superseded", side.superseded},
          {"nearest_unflagged", neighbour_json(side.nearest_unflagged)},
          {"files", json_array(side.files, file_json)},
          {"timeline", json_array(side.timeline, step_json)},
          {"set_aside", json_array(side.set_aside, set_aside_json)},
          {"warnings", json_array(side.warnings, warning_json)},
          {"typical", typical},
          {"too_small", side.too_small}};
}

json::object rare_text_json(const RareText& rare) {
  return {{"kind", rare.kind == RareText::Kind::comment ? "comment" : "literal"},
          {"text", to_json(rare.text)},
          {"other_holders", rare.other_holders},
          {"holders_as_spelled", rare.holders_as_spelled},
          {"holders", json_array(rare.holders, holder_json)}};
}

json::object identical_file_json(const IdenticalFile& file) { return {{"a", to_json(file.a)}, {"b", to_json(file.b)}}; }

json::array references_json(const std::vector<ReferenceSummary>& references, std::string_view unit) {
  return json_array(references, [&](const ReferenceSummary& reference) {
    return json::object{{"name", text_or_null(reference.name)}, {unit, reference.size}};
  });
}

json::object fragment_json(const Fragment& fragment) {
  json::object object = region_json(fragment.region);
  object["submission"] = to_json(fragment.submission);
  object["score"] = fragment.score;
  return object;
}

/// With the defaults filled in, as a later release may have others.
json::object detector_json(const DetectorChoice& choice) {
  json::object parameters;
  for (const auto& [name, value] :
       complete_parameters(detector_named(all_detectors(), choice.name), choice.parameters)) {
    parameters[name] = value;
  }
  return {{"name", choice.name}, {"parameters", parameters}};
}

json::value number_or_null(const std::optional<double>& number) {
  return number ? json::value(*number) : json::value();
}

}  // namespace

json::value to_json(Precedence first) {
  return first == Precedence::unknown ? json::value() : json::value(first == Precedence::a ? "a" : "b");
}

json::object to_json(const Finding& finding) {
  json::object metrics;
  for (const Metric& metric : finding.metrics) {
    metrics[metric.name] = metric.value;
  }
  const std::optional<Unflagged> unflagged = why_unflagged(finding);
  return {{"a", side_json(finding.a, finding.explained)},
          {"b", side_json(finding.b, finding.explained)},
          {"score", finding.score},
          {"flagged", finding.flagged},
          {"detector", finding.detector},
          {"metrics", metrics},
          {"review", json::object{{"state", word_for(finding.review.state)},
                                  {"note", to_json(finding.review.note)},
                                  {"reviewer", to_json(finding.review.reviewer)},
                                  {"time", time_json(finding.review.time)}}},
          {"explained", finding.explained},
          {"matches", json_array(finding.matches, match_json)},
          {"disguises", json_array(finding.disguises, [](Disguise disguise) { return word_for(disguise); })},
          {"rare_texts", json_array(finding.rare_texts, rare_text_json)},
          {"strongest_first", json_array(strongest_first(finding), std::identity{})},
          {"identical", finding.identical},
          {"identical_files", json_array(finding.identical_files, identical_file_json)},
          {"why_unflagged", text_or_null(unflagged ? word_for(*unflagged) : "")}};
}

json::object to_json(const SubmissionSummary& submission) {
  return {{"name", to_json(submission.name)},    {"standing", word_for(submission.standing)},
          {"files", submission.files},           {"versions", submission.versions},
          {"best_score", submission.best_score}, {"too_small", submission.too_small}};
}

json::object to_json(const Cluster& cluster) {
  return {{"members", json_array(cluster.members, [](const std::string& name) { return to_json(name); })},
          {"best_score", cluster.best_score}};
}

json::object to_json(const CloneGroup& group) {
  return {{"detector", group.detector},     {"type", word_for(group.type)},
          {"tokens", group.tokens},         {"lines", group.lines},
          {"similarity", group.similarity}, {"fragments", json_array(group.fragments, fragment_json)}};
}

json::object to_json(const SkippedItem& item) {
  return {{"submission", to_json(item.submission)},
          {"path", to_json(item.skipped.path)},
          {"reason", reason_name(item.skipped.reason)},
          {"message", to_json(item.skipped.message)},
          {"borrowed", item.skipped.borrowed}};
}

json::object basis_json(const Report& report) {
  return {{"date", text_or_null(report.made ? format_date_in(*report.made, report.time_zone) : "")},
          {"time_zone", to_json(report.time_zone)},
          {"starters", references_json(report.starters, "files")},
          {"archives", references_json(report.archives, "submissions")}};
}

json::object summary_json(const Report& report) {
  json::object summary{{"format_version", k_json_format_version},
                       {"twinprint_version", version()},
                       {"title", to_json(report.title)},
                       {"settings", json::object{{"detectors", json_array(report.settings.detectors, detector_json)},
                                                 {"threshold", number_or_null(report.settings.threshold)},
                                                 {"common_share", report.settings.common_share},
                                                 {"candidates", report.settings.candidates},
                                                 {"count_widespread", report.settings.count_widespread}}},
                       {"threshold", number_or_null(report.threshold)},
                       {"compared_pairs", report.compared_pairs},
                       {"flagged_pairs", report.flagged_pairs},
                       {"score_histogram", json_array(report.score_histogram, std::identity{})},
                       {"notes", json_array(report.notes, [](const std::string& note) { return to_json(note); })}};
  summary["basis"] = basis_json(report);
  return summary;
}

}  // namespace twinprint
