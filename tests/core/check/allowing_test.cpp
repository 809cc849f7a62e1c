#include "core/check/allowing.hpp"

#include <algorithm>

#include "tests/core/check/checker_fixture.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {
namespace {

/// ann and bob both have a passage from the lecture, after a function of their own.
class Allowing : public CheckerTest {
 protected:
  Allowing() {
    checker.check(push_by("ann", {{"src/a.c", own + lecture}}));
    told_to_bob = checker.check(push_by("bob", {{"b.c", made_function(200) + lecture}})).refs.at(0).push;
  }

  static std::uint32_t lines_of(std::string_view text) {
    return static_cast<std::uint32_t>(std::ranges::count(text, '\n'));
  }

  const std::string own = made_function(100);
  const std::string lecture = made_program(seeds_from(1, 6));
  const CodePlace passage{.submission = "ann",
                          .path = "src/a.c",
                          .lines = {{{.line = lines_of(own) + 1}, {.line = lines_of(own + lecture)}}}};
  std::int64_t told_to_bob = 0;
};

TEST_F(Allowing, APassageCountsAsStarterCodeInEveryProcessUntilItIsTakenBack) {
  ASSERT_EQ(strict.tell(told_to_bob).verdict(), Verdict::refused);
  const auto before = checker.reporter();

  const AllowedCode code = allow_code(checker, passage, {.reviewer = "tutor", .note = "week 3"});
  EXPECT_FALSE(before->is_current());
  EXPECT_THAT(flagged(), IsEmpty());
  EXPECT_EQ(strict.tell(told_to_bob).verdict(), Verdict::clear);
  const std::string renamed = made_function(300) + made_program(seeds_from(1, 6), {.prefix = "w", .airy = true});
  EXPECT_EQ(strict.check(push_by("cyd", {{"c.c", renamed}})).view.verdict(), Verdict::clear);
  EXPECT_EQ(checker.reporter()->report({}).allowed_code.at(0).allowed.note, "week 3");

  take_back_code(checker, code.number, {.reviewer = "lecturer"});
  EXPECT_THAT(flagged(), SizeIs(3));
  EXPECT_EQ(strict.tell(told_to_bob).verdict(), Verdict::refused);
  EXPECT_THAT(checker.reporter()->report({}).allowed_code, IsEmpty());
  EXPECT_EQ(checker.store().allowed_code().all().at(0).taken_back.value().reviewer, "lecturer");
  EXPECT_THROW(take_back_code(checker, code.number, {}), Error);
}

TEST_F(Allowing, APassageLeavesTheRestOfItsFileItsAuthorsOwn) {
  allow_code(checker, passage, {});
  record_one(checker, push_by("cyd", {{"c.c", own}}));
  EXPECT_THAT(flagged(), ElementsAre("ann cyd"));
  allow_code(checker, {.submission = "ann", .path = "src/a.c"}, {});
  EXPECT_THAT(flagged(), IsEmpty());
}

TEST_F(Allowing, TheSameCodeTwiceIsTakenBackAtOnce) {
  EXPECT_EQ(allow_code(checker, passage, {}).number, allow_code(strict, passage, {}).number);
  EXPECT_THAT(checker.store().allowed_code().all(), SizeIs(1));
}

TEST_F(Allowing, OutlivesTheStudentInWhoseFileItWasButNotTheAssignment) {
  allow_code(checker, passage, {.note = "Ann asked"});
  checker.store().forget("ann");
  EXPECT_EQ(checker.store().allowed_code().all().at(0).allowed.note, "");
  EXPECT_EQ(verdict_on(push_by("cyd", {{"c.c", made_function(300) + lecture}})), Verdict::clear);
  EXPECT_THAT(checker.store().check_integrity(), IsEmpty());
  checker.store().forget_everything();
  EXPECT_THAT(checker.store().allowed_code().all(), IsEmpty());
}

TEST_F(Allowing, HoldsWhereAnotherAssignmentIsComparedWithThisOne) {
  Checker later(folder / "hw2.sqlite", {});
  record_one(later, push_by("cyd", {{"c.c", made_function(300) + lecture}}));
  const ReportScope scope{.others = {{"hw1", file}}};
  EXPECT_THAT(later.reporter(scope)->report({}).findings, SizeIs(2));
  allow_code(checker, passage, {});
  EXPECT_THAT(later.reporter(scope)->report({}).findings, IsEmpty());
}

using BorrowedFiles = CheckerTest;

TEST_F(BorrowedFiles, AreStoredCountForNothingAndAreSearchedForAClassmatesCode) {
  record_one(checker, push_by("ann", original));
  Push hiding = push_by("bob", honest);
  RawTree& tree = hiding.refs[0].tree;
  tree.borrowed = {{"vendor/mine.c", copy.at("mine.c")}, {"vendor/real.c", made_program({1, 2})}};
  tree.skipped = {{.path = "vendor", .reason = Skipped::Reason::excluded, .borrowed = true}};
  EXPECT_EQ(verdict_on(hiding), Verdict::clear);

  const Report report = strict.reporter()->report({});
  EXPECT_THAT(report.findings, IsEmpty());
  EXPECT_EQ(report.skipped.at(0).skipped, tree.skipped[0]);
  ASSERT_THAT(report.borrowed_matches, SizeIs(1));
  EXPECT_THAT(report.borrowed_matches[0].left_out, ElementsAre(HeldFile{"bob", "vendor/mine.c"}));
  EXPECT_EQ(report.borrowed_matches[0].own, (HeldFile{"ann", "calc.c"}));
  EXPECT_THAT(checker.store().check_integrity(), IsEmpty());
  EXPECT_EQ(checker.store().forget("bob").files, 3U);
}

TEST_F(BorrowedFiles, ThatABuildCopiedFromTheStudentsOwnAreNotNamed) {
  record_one(checker, push_by("ann", original));
  Push built = push_by("bob", copy);
  built.refs[0].tree.borrowed = {{"build/mine.c", copy.at("mine.c")}};
  record_one(checker, built);
  EXPECT_THAT(flagged(), ElementsAre("ann bob"));
  EXPECT_THAT(checker.reporter()->report({}).borrowed_matches, IsEmpty());
}

}  // namespace
}  // namespace twinprint::test
