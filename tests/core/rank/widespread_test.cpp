#include <algorithm>
#include <map>
#include <random>
#include <set>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/model/borrowing_notes.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"

namespace twinprint::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

constexpr std::string_view k_licence_banner = "/* Copyright (c) 2019 The Plot Authors. MIT License. */\n";

std::string project_answer(int student) { return made_program(seeds_from(100 * (student + 1), 3)); }

/// A file that no rule knows. Each `edit` adds another function to it.
std::string plotting_file(int edit = 0) {
  return made_program(seeds_from(1, 8)) + (edit == 0 ? "" : made_function(50 + edit));
}

/// Students p0, p1 and so on hand in an answer of their own, and whatever `extra` gives them.
void hand_in_projects(Classroom& room, int count, const std::map<int, Files>& extra) {
  for (int student = 0; student < count; ++student) {
    Files files = extra.contains(student) ? extra.at(student) : Files{};
    files.emplace("main.c", project_answer(student));
    room.hand_in({fmt::format("p{}", student)}, files);
  }
}

std::map<int, Files> four_plotters() {
  return {{0, {{"plot.c", plotting_file()}}},
          {2, {{"plot.c", plotting_file(1)}}},
          {4, {{"src/plot.c", plotting_file(2)}}},
          {5, {{"chart.c", plotting_file()}}}};
}

TEST(WidespreadFiles, FlagNobodyAndAreListedOnceWithTheirHolders) {
  for (const char* detector : {"auto", "winnow"}) {
    SCOPED_TRACE(detector);
    Classroom room({.detectors = {{detector}}, .threshold = 0.5});
    hand_in_projects(room, 16, four_plotters());
    const Report report = room.cohort().report({});
    EXPECT_THAT(report.findings, IsEmpty());
    ASSERT_THAT(report.widespread_files, SizeIs(1));
    EXPECT_THAT(report.widespread_files[0].holders,
                ElementsAre(HeldFile{"p0", "plot.c"}, HeldFile{"p2", "plot.c"}, HeldFile{"p4", "src/plot.c"},
                            HeldFile{"p5", "chart.c"}));
    EXPECT_THAT(report.notes, Contains(HasSubstr("plot.c (p0, p2, p4, p5)")));
  }
}

TEST(WidespreadFiles, CountWhenStaffAskForThat) {
  Classroom room({.count_widespread = true});
  hand_in_projects(room, 16, four_plotters());
  EXPECT_THAT(room.flagged(), SizeIs(6));
  EXPECT_THAT(room.cohort().report({}).widespread_files, IsEmpty());
}

TEST(WidespreadFiles, DoNotHideACopyBetweenTwoOfTheirHolders) {
  Classroom room;
  std::map<int, Files> extra = four_plotters();
  extra[7] = {{"plot.c", plotting_file()}, {"main.c", project_answer(0)}};
  hand_in_projects(room, 16, extra);
  EXPECT_THAT(room.flagged(), ElementsAre("p0 p7"));
  const Finding finding = room.cohort().compare("p0", "p7").value();
  EXPECT_TRUE(std::ranges::all_of(finding.matches, [](const Match& match) { return match.a.path == "main.c"; }));
  EXPECT_THAT(finding.a.set_aside, ElementsAre(testing::Field(&SetAside::mark, TokenMark::widespread)));
}

TEST(WidespreadFiles, AreNotTheAnswerThatARingShares) {
  const auto flagged_with = [](const auto& files_of_member, const auto& files_of_other) {
    Classroom room;
    for (int student = 0; student < 16; ++student) {
      room.hand_in({fmt::format("p{}", student)}, student < 4 ? files_of_member(student) : files_of_other(student));
    }
    EXPECT_THAT(room.cohort().report({}).widespread_files, IsEmpty());
    return room.flagged();
  };
  const auto own_solver = [](int student) { return made_program(seeds_from(5000 + 10 * student, 8)); };

  // The others wrote that file themselves.
  EXPECT_THAT(
      flagged_with(
          [](int student) { return Files{{"solver.c", plotting_file()}, {"main.c", project_answer(student)}}; },
          [&](int student) { return Files{{"solver.c", own_solver(student)}, {"main.c", project_answer(student)}}; }),
      SizeIs(6));
  // Names are free, and the ring has little else.
  const auto freely_named = [&](int student) { return Files{{fmt::format("{}.c", student), own_solver(student)}}; };
  EXPECT_THAT(
      flagged_with(
          [](int student) { return Files{{"solver.c", plotting_file()}, {"try.c", made_function(900 + student)}}; },
          freely_named),
      SizeIs(6));
  // It shares every file.
  EXPECT_THAT(
      flagged_with([](int) { return Files{{"a.c", plotting_file()}, {"b.c", project_answer(0)}}; }, freely_named),
      SizeIs(6));
}

TEST(WidespreadFiles, TakeOnlyTwoHoldersIfBothHaveASignOfBorrowing) {
  const std::string with_banner = std::string(k_licence_banner) + plotting_file();
  Classroom both;
  hand_in_projects(both, 8, {{0, {{"plot.c", with_banner}}}, {1, {{"plot.c", with_banner}}}});
  EXPECT_THAT(both.flagged(), IsEmpty());
  EXPECT_THAT(both.cohort().report({}).notes, Contains(HasSubstr("plot.c (p0, p1)")));

  Classroom only_the_copier;
  hand_in_projects(only_the_copier, 8, {{0, {{"plot.c", plotting_file()}}}, {1, {{"lib/plot.c", with_banner}}}});
  EXPECT_THAT(only_the_copier.flagged(), ElementsAre("p0 p1"));
}

TEST(WidespreadFiles, ASmallFileThatTwoShareIsFlaggedIfTheTaskAsksForItAndElseIsNamed) {
  for (const bool asked_for : {true, false}) {
    Classroom room;
    for (int student = 0; student < 8; ++student) {
      Files files{{"main.c", made_program(seeds_from(100 * (student + 1), 12))}};
      if (asked_for || student < 2) {
        files["stock.c"] = made_function(std::max(student, 1), {.prefix = student == 1 ? "w" : "v"});
      }
      room.hand_in({fmt::format("p{}", student)}, files);
    }
    const Report report = room.cohort().report({});
    if (asked_for) {
      EXPECT_THAT(room.flagged(), ElementsAre("p0 p1"));
    } else {
      EXPECT_THAT(report.notes, Contains(HasSubstr("stock.c (p0, p1)")));
      EXPECT_TRUE(report.widespread_files.at(0).counts);
    }
  }
}

TEST(WidespreadFiles, AreNoGroundToTellEvenTheirSecondHolder) {
  Classroom room;
  room.hand_in({"first"}, {{"plot.c", plotting_file()}, {"main.c", project_answer(0)}});
  const Version second = room.hand_in({"second"}, {{"plot.c", plotting_file()}, {"main.c", project_answer(1)}});
  EXPECT_THAT(room.cohort().check(second), ElementsAre(testing::Field(&Finding::enough_rare_code, false)));

  const Version copier = room.hand_in({"copier"}, {{"plot.c", plotting_file()}, {"main.c", project_answer(0)}});
  const Finding best = room.cohort().check(copier).at(0);
  EXPECT_EQ(best.b.name, "first");
  EXPECT_TRUE(best.enough_rare_code);
}

TEST(WidespreadFiles, AreNoGroundToTellWhenTheyArePushedBeforeTheAnswer) {
  const std::string stub = "int main(void) { return 0; }\n";
  const auto is_told = [](const Files& first, const Files& second) {
    Classroom room;
    room.hand_in({"first"}, first);
    return std::ranges::any_of(room.cohort().check(room.hand_in({"second"}, second)), &Finding::enough_rare_code);
  };
  const Files with_sign{{"lib/plot.c", plotting_file()}, {"main.c", stub}};
  EXPECT_FALSE(is_told(with_sign, with_sign));
  EXPECT_FALSE(is_told({{"plot.c", plotting_file()}, {"main.c", stub}},
                       {{"plot.c", plotting_file()}, {"main.c", project_answer(1)}}));
  EXPECT_TRUE(is_told({{"plot.c", plotting_file()}}, {{"plot.c", plotting_file()}, {"main.c", project_answer(1)}}));
}

TEST(WidespreadFiles, StaySoAfterAPushToASideBranchOrOneClassmatesFileOfTheirName) {
  Classroom room;
  std::map<int, Files> extra = four_plotters();
  extra.erase(5);
  extra[1] = {{"plot.c", made_program({70, 71})}};
  hand_in_projects(room, 6, extra);
  room.hand_in({"p2"}, {{"page.c", "int page;\n"}});
  EXPECT_THAT(room.flagged(), IsEmpty());
}

TEST(WidespreadFiles, FlagNoHolderWhoHasNotFinished) {
  Classroom room;
  const Files plot{{"plot.c", plotting_file()}};
  hand_in_projects(room, 12, {{0, plot}, {1, plot}, {2, {{"plot.c", plotting_file()}, {"main.c", "int soon;\n"}}}});
  EXPECT_THAT(room.flagged(), IsEmpty());
}

TEST(WidespreadFiles, FlagNoBystanderWhoseOnlyFellowHoldersCopiedEachOther) {
  Classroom room;
  const Files plot{{"plot.c", plotting_file()}};
  hand_in_projects(
      room, 12, {{0, plot}, {1, {{"plot.c", plotting_file()}, {"main.c", project_answer(0) + "int x;\n"}}}, {2, plot}});
  EXPECT_THAT(room.flagged(), testing::Not(Contains(HasSubstr("p2"))));
}

TEST(WidespreadFiles, TakeNoSignFromAHeaderThatTheCourseRequires) {
  Classroom room;
  const std::string header(k_licence_banner);
  for (int student = 0; student < 8; ++student) {
    room.hand_in({fmt::format("p{}", student)},
                 {{"main.c", header + project_answer(student)},
                  {"tree.c", header + made_program(seeds_from(5000 + 10 * std::max(student, 1), 4))}});
  }
  EXPECT_THAT(room.flagged(), ElementsAre("p0 p1"));
}

TEST(WidespreadFiles, DoNotDependOnTheOrderOfArrival) {
  std::map<int, Files> extra = four_plotters();
  std::vector<int> students = seeds_from(0, 8);
  std::set<std::vector<std::string>> outcomes;
  for (std::uint32_t seed = 1; seed <= 3; ++seed) {
    std::ranges::shuffle(students, std::mt19937(seed));
    Classroom room;
    for (const int student : students) {
      extra[student].emplace("main.c", project_answer(student));
      room.hand_in({fmt::format("p{}", student)}, extra[student]);
    }
    std::vector<std::string> outcome = borrowing_notes(room.cohort().report({}));
    outcome.push_back(std::to_string(room.score("p0", "p2")));
    outcomes.insert(outcome);
  }
  EXPECT_THAT(outcomes, ElementsAre(SizeIs(2)));
}

}  // namespace
}  // namespace twinprint::test
