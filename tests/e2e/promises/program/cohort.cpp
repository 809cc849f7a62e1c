#include "core/rank/cohort.hpp"

#include <tuple>

#include "checks.hpp"

namespace promised {

// From take_in.cpp, as this file includes one public header only.
std::shared_ptr<Library> make_own_library();
std::shared_ptr<const Snapshot> take_in_example(const std::string& folder, const Origin& origin, Library& library);

namespace {

// No public function takes these types, but the header has always declared them.
using Declared [[maybe_unused]] = std::tuple<Fingerprint, ComparedFile, Side, TokenSpan, TokenMatch, Comparison,
                                             decltype(tokens_in)*, decltype(lines_in)*>;

Origin push_number(std::int64_t push) {
  const Timestamp time{std::chrono::hours(push)};
  return {.push = push,
          .ref = "refs/heads/main",
          .commit = std::to_string(push),
          .received = time,
          .claimed = time,
          .fate = Fate::landed,
          .seen = std::nullopt};
}

void check_the_last_push(const Cohort& cohort, const HandIn& copy) {
  const std::vector<Finding> findings = cohort.check(copy);
  EXPECT(findings.size() == 1);
  const Finding& finding = findings[0];
  EXPECT(finding.a.name == "s06" && finding.b.name == "s02" && finding.flagged && finding.explained);
  EXPECT(finding.a.origin == copy.snapshot->origin && finding.matches.at(0).first == Precedence::b);
}

void report_on(const Cohort& cohort) {
  const Report flagged = cohort.report({});
  EXPECT(flagged.findings.size() == 1 && flagged.findings[0].a.name == "s02" && flagged.findings[0].b.name == "s06");
  EXPECT(flagged.findings[0].b.timeline.at(0).origin == push_number(6));

  const Report chosen = cohort.report(
      {.min_score = 0.0, .top = 2, .explain = 1, .within = true, .cleared = {{"s02", "s06"}}, .progress = {}});
  EXPECT(chosen.findings.size() == 2 && chosen.findings[0].explained && !chosen.findings[1].explained);
  EXPECT(!chosen.findings[0].flagged && chosen.flagged_pairs == 0 && chosen.clusters.empty());

  const std::optional<Finding> pair = cohort.compare("s02", "s06");
  EXPECT(pair && pair->score == flagged.findings[0].score && !cohort.compare("s02", "nobody"));
}

void grow_a_class(const std::shared_ptr<Library>& library) {
  std::vector<HandIn> hand_ins{{.author = {.name = "starter", .standing = Standing::starter, .people = {}},
                                .snapshot = take_in_example("starter", {}, *library)}};
  for (int number = 1; number <= 6; ++number) {
    const std::string name = "s0" + std::to_string(number);
    hand_ins.push_back({{name}, take_in_example("answers/" + name, push_number(number), *library)});
  }
  Cohort cohort(Settings{}, library);
  cohort.add(std::span(hand_ins).first(6));
  EXPECT(cohort.report({}).findings.empty());
  cohort.add(std::span(hand_ins).last(1));
  check_the_last_push(cohort, hand_ins.back());
  report_on(cohort);

  hand_ins.back().author.people = {"s02", "s06"};
  Cohort with_a_team({}, library);
  with_a_team.add(hand_ins);
  EXPECT(with_a_team.check(hand_ins.back()).empty());
}

}  // namespace

void use_cohort() {
  EXPECT(starts_with_fields(&ReportOptions::min_score, &ReportOptions::top, &ReportOptions::explain,
                            &ReportOptions::within, &ReportOptions::cleared, &ReportOptions::progress));
  grow_a_class(make_memory_library());
  grow_a_class(make_own_library());
  EXPECT_ERROR(Cohort({.detectors = {{"no such detector"}}}, make_memory_library()));
}

}  // namespace promised
