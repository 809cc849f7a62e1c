#include "core/intake/scan.hpp"
#include "core/report/wording.hpp"
#include "tests/core/check/checker_fixture.hpp"

namespace twinprint::test {
namespace {

using ReporterTest = CheckerTest;

/// Every pair's names, score, flag and matched lines.
std::vector<std::string> findings_in_brief(const Report& report) {
  std::vector<std::string> lines;
  for (const Finding& finding : report.findings) {
    lines.push_back(fmt::format("{} {} {} {}", finding.a.name, finding.b.name, finding.score, finding.flagged));
    for (const Match& match : finding.matches) {
      lines.push_back(place_text(match.a) + " " + place_text(match.b));
    }
  }
  return lines;
}

TEST_F(ReporterTest, EqualsAScanOfTheSameFiles) {
  const std::filesystem::path starter = source_path("examples/course/starter");
  Files given;
  for (const auto& entry : std::filesystem::directory_iterator(starter)) {
    given[entry.path().filename()] = read_file(entry.path());
  }
  record_one(checker, reference_push({"starter", Standing::starter}, given));
  for (const std::string id : {"s06", "s01", "s04", "s02", "s05", "s03"}) {
    const Files files = joined(answer_file(id), given);
    checker.check(push_by(id, files));
    write_files(folder / "class" / id, files);
  }

  const ReportOptions all{.min_score = 0};
  const Report stored = checker.reporter()->report(all);
  const ScanResult scanned = scan({.submissions = folder / "class", .starters = {starter}, .report = all});
  EXPECT_EQ(findings_in_brief(stored), findings_in_brief(scanned.report));
  EXPECT_THAT(flagged_pairs_of(stored), ElementsAre("s02 s06"));
  EXPECT_EQ(stored.title, "hw1");
}

TEST_F(ReporterTest, ADeadlinePicksTheLastPushUpToItAndSaysWhatItLeftOut) {
  checker.check(received_at(at_hour(1), push_by("ann", original)));
  checker.check(received_at(at_hour(5), push_by("bob", copy)));
  checker.check(received_at(at_hour(6), push_by("bob", honest, "2")));
  checker.check(received_at(at_hour(7), push_by("cyd", original)));
  record_one(checker, reference_push({"cyd", Standing::archive}, answer_file("s04")));

  const Report report = checker.reporter({.deadline = at_hour(5)})->report({});
  EXPECT_THAT(flagged_pairs_of(report), ElementsAre("ann bob"));
  EXPECT_FALSE(report.findings.at(0).b.superseded);
  EXPECT_THAT(report.notes, testing::Contains(HasSubstr("left out: 2 in all")));
  EXPECT_EQ(report.skipped.at(0).submission, "cyd");
}

TEST_F(ReporterTest, AnUndatedPushIsLateOnlyIfNeitherItsDateNorTheSweepWasInTime) {
  for (const auto& [student, claimed, swept] :
       {std::tuple("ann", 4, 9), std::tuple("bob", 8, 3), std::tuple("cyd", 8, 9)}) {
    Push push = received_at(at_hour(swept), push_by(student, original));
    push.undated = true;
    push.refs[0].claimed = at_hour(claimed);
    record_one(checker, push);
  }
  EXPECT_THAT(flagged({.deadline = at_hour(5)}), ElementsAre("ann bob"));
}

TEST_F(ReporterTest, ATagOnAnOldCommitIsNotTheLatestVersion) {
  checker.check(push_by("ann", original));
  checker.check(push_by("bob", honest, "old"));
  checker.check(push_by("bob", copy, "new"));
  checker.check({.author = {"bob"}, .refs = {ref_change(honest, "old", "refs/tags/v1")}});
  EXPECT_FALSE(checker.reporter()->compare("ann", "bob")->b.superseded);
}

TEST_F(ReporterTest, ARefThatIsNoBranchIsAVersionOnlyIfItHoldsCode) {
  checker.check(push_by("ann", original));
  checker.check(push_by("bob", copy));
  checker.check({.author = {"bob"}, .refs = {ref_change({}, "notes", "refs/notes/commits")}});
  checker.check({.author = {"cyd"}, .refs = {ref_change(original, "hidden", "refs/notes/commits")}});
  EXPECT_FALSE(checker.reporter()->compare("ann", "bob")->b.superseded);
  EXPECT_THAT(flagged(), testing::Contains("ann cyd"));
}

TEST_F(ReporterTest, TheBranchThatASweepGivesLastIsTheLatestVersion) {
  checker.check(push_by("ann", original));
  record_one(checker, {.author = {"bob"},
                       .source = PushSource::sweep,
                       .refs = {ref_change(honest, "stale", "refs/heads/master"),
                                ref_change(copy, "head", "refs/heads/develop")}});
  EXPECT_FALSE(checker.reporter()->compare("ann", "bob")->b.superseded);
}

TEST_F(ReporterTest, AnotherAssignmentIsAnArchiveButNotOfOnesOwnWork) {
  const ReportScope options{.others = {{"hw0", folder / "hw0.sqlite"}, {"later", folder / "later.sqlite"}}};
  Checker earlier(options.others[0].store_file, {});
  const Files given = answer_file("s05", "given.c");
  record_one(earlier, reference_push({"hw0", Standing::starter}, given));
  earlier.check(push_by("ann", joined(original, given)));
  earlier.check(push_by("cyd", joined(honest, given)));
  checker.check(push_by("bob", copy));
  checker.check(push_by("cyd", joined(honest, given)));

  const Report report = checker.reporter(options)->report({});
  EXPECT_THAT(flagged_pairs_of(report), ElementsAre("bob archive:hw0/ann"));
  EXPECT_THAT(report.notes, testing::Contains(HasSubstr("Nothing is stored for later")));
  const DocumentKey borrowed = report.findings.at(0).matches.at(0).b.key;
  EXPECT_EQ(report.library->document(borrowed)->source.text, original.at("calc.c"));
  EXPECT_FALSE(checker.store().library()->contains(borrowed));

  checker.decide("bob", "archive:hw0/ann", {.state = Review::State::dismissed}, options);
  EXPECT_THAT(flagged(options), IsEmpty());
}

TEST_F(ReporterTest, KnowsWhenAnotherProcessHasChangedThePushes) {
  const auto outdates = [&](const auto& change) {
    const auto reporter = checker.reporter({.others = {{"hw0", folder / "hw0.sqlite"}}});
    change();
    return !reporter->is_current();
  };
  const Push push = push_by("ann", original, "1", Fate::pending);
  EXPECT_TRUE(outdates([&] { strict.check(push); }));
  EXPECT_FALSE(outdates([&] { strict.check(push); }));
  EXPECT_TRUE(outdates([&] { strict.settle(push_by("ann", {})); }));
  EXPECT_TRUE(outdates([&] { strict.store().forget("ann"); }));
  EXPECT_TRUE(outdates([&] { Store{folder / "hw0.sqlite"}; }));
  EXPECT_TRUE(outdates([&] { Checker(folder / "hw0.sqlite", {}).check(push); }));
}

}  // namespace
}  // namespace twinprint::test
