#include "core/model/student_view.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/report/student_text.hpp"
#include "core/util/error.hpp"

namespace twinprint::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Region own_region(const std::string& path, std::uint32_t first, std::uint32_t last) {
  return {.path = path, .first = {.line = first}, .last = {.line = last}};
}

StudentView warned_of(const std::vector<Region>& regions) {
  return StudentView::of(regions, Policy::warn, Disclose::lines, false);
}

TEST(StudentView, FollowsPolicyAndDisclosure) {
  struct Case {
    Policy policy;
    Disclose disclose;
    bool past_reject_threshold;
    Verdict verdict;
    std::size_t ranges;
  };
  const std::vector<Region> own{own_region("a.c", 3, 9)};
  for (const Case& expected : std::vector<Case>{{Policy::record, Disclose::lines, true, Verdict::clear, 0},
                                                {Policy::warn, Disclose::none, true, Verdict::clear, 0},
                                                {Policy::warn, Disclose::verdict, true, Verdict::similar, 0},
                                                {Policy::warn, Disclose::lines, true, Verdict::similar, 1},
                                                {Policy::reject, Disclose::lines, false, Verdict::similar, 1},
                                                {Policy::reject, Disclose::lines, true, Verdict::refused, 1},
                                                {Policy::reject, Disclose::none, false, Verdict::clear, 0},
                                                {Policy::reject, Disclose::none, true, Verdict::refused, 0}}) {
    SCOPED_TRACE(testing::Message() << name_of(expected.policy) << ' ' << name_of(expected.disclose));
    const StudentView view = StudentView::of(own, expected.policy, expected.disclose, expected.past_reject_threshold);
    EXPECT_EQ(view.verdict(), expected.verdict);
    EXPECT_EQ(view.lines().size(), expected.ranges);
    EXPECT_EQ(StudentView::from_json(view.to_json()), view);
    EXPECT_LE(student_headline(view).size(), 140U);
  }
}

TEST(StudentView, SaysNothingWhenClear) {
  const StudentView view = StudentView::of({}, Policy::reject, Disclose::lines, true);
  EXPECT_EQ(view, StudentView());
  EXPECT_EQ(student_text(view), "");
  EXPECT_EQ(student_workflow_commands(view), "");
}

TEST(StudentView, MergesRangesSoThatTheyDoNotCountClassmates) {
  const StudentView view = warned_of({own_region("b.c", 1, 2), own_region("a.c", 10, 12), own_region("a.c", 3, 9),
                                      own_region("a.c", 4, 5), own_region("a.c", 14, 20), own_region("b.c", 1, 2)});
  EXPECT_THAT(student_text(view), HasSubstr(".\n  a.c:3-12\n  a.c:14-20\n  b.c:1-2\nThis is"));
}

TEST(StudentView, NamesTheCellsOfANotebook) {
  const StudentView view = warned_of(
      {{.path = "n.ipynb", .first = {2, 3}, .last = {2, 9}}, {.path = "n.ipynb", .first = {4, 5}, .last = {6, 1}}});
  EXPECT_THAT(student_text(view), HasSubstr("  n.ipynb:cell 2:3-9\n  n.ipynb:cell 4:5-cell 6:1\n"));
  EXPECT_THAT(student_workflow_commands(view),
              HasSubstr("line=1,endLine=1,title=Similar code::The code at cell 2:3-9"));
  EXPECT_EQ(StudentView::from_json(view.to_json()), view);
}

TEST(StudentView, KeepsItsStoredForm) {
  const std::string_view stored = R"({"verdict":"similar","lines":[{"path":"a.c","first":3,"last":9}]})";
  EXPECT_EQ(warned_of({own_region("a.c", 3, 9)}).to_json(), stored);
  EXPECT_EQ(StudentView::from_json(R"({"verdict":"clear","lines":[],"later":1})"), StudentView());
}

TEST(StudentView, RefusesJsonThatItWouldNotWrite) {
  for (const char* json : {"", "[]", R"({"verdict":"guilty","lines":[]})", R"({"verdict":"similar"})",
                           R"({"verdict":"similar","lines":[{"path":"a","first":9,"last":3}]})",
                           R"({"verdict":"similar","lines":[{"path":"a","first":-1,"last":3}]})",
                           R"({"verdict":"clear","lines":[{"path":"a","first":1,"last":3}]})"}) {
    EXPECT_THROW(StudentView::from_json(json), Error) << json;
  }
}

TEST(StudentView, StaysWithinTheLimitsOfAForge) {
  std::vector<Region> regions;
  regions.reserve(120);
  for (std::uint32_t line = 1; line <= 240; line += 2) {
    regions.push_back(own_region(std::string(1'000, 'p'), line, line));
  }
  const std::string commands = student_workflow_commands(warned_of(regions));
  EXPECT_EQ(std::ranges::count(commands, '\n'), 11);
  EXPECT_THAT(commands, HasSubstr("::notice title=Similar code::The summary lists 110 more.\n"));
  const std::string summary = student_markdown(warned_of(regions));
  EXPECT_LT(summary.size(), 65'535U);
  EXPECT_THAT(summary, HasSubstr(" more\n"));
}

TEST(StudentView, KeepsAHostilePathText) {
  const StudentView view = warned_of({own_region("::error ::##[x]\n<b>\x1b\xff", 1, 2)});
  EXPECT_THAT(student_text(view), HasSubstr(R"(  \x3a:error ::##\x5bx]\x0a<b>\x1b\xff:1-2)"));
  EXPECT_THAT(student_workflow_commands(view), testing::AllOf(Not(HasSubstr("::error")), Not(HasSubstr("##["))));
  EXPECT_THAT(student_markdown(view), Not(HasSubstr("<b>")));
  EXPECT_EQ(StudentView::from_json(view.to_json()), view);
}

}  // namespace
}  // namespace twinprint::test
