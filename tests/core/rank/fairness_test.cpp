// The default detector takes its bar from the class.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/detect/auto/score_formula.hpp"
#include "core/util/file.hpp"
#include "core/util/hash.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::DoubleNear;

/// A binary search with the names that the task dictates. Each choice mostly goes the usual way.
Files dictated_search(std::uint64_t student) {
  std::uint64_t choices = 0;
  const auto choose = [&](const char* usual, const char* other) {
    return hash_append(student, ++choices) % 4 == 0 ? other : usual;
  };
  std::string text = "package main\n\nimport \"fmt\"\n\nfunc Search(nums []int, target int) int {\n";
  text += choose("", "\tif len(nums) == 0 {\n\t\treturn -1\n\t}\n");
  text += choose("\tleft, right := 0, len(nums)-1\n", "\tleft := 0\n\tright := len(nums) - 1\n");
  text += "\tfor left <= right {\n";
  text += choose("\t\tmid := (left + right) / 2\n", "\t\tmid := left + (right-left)/2\n");
  text += "\t\tif nums[mid] == target {\n\t\t\treturn mid\n\t\t}";
  text += choose(" else if ", "\n\t\tif ");
  text += choose("nums[mid] < target", "target > nums[mid]");
  text +=
      " {\n\t\t\tleft = mid + 1\n\t\t} else {\n\t\t\tright = mid - 1\n\t\t}\n\t}\n\treturn -1\n}\n\nfunc main() {\n";
  text += choose("\tvar n, target int\n", "\tvar n int\n\tvar target int\n");
  text += "\tfmt.Scan(&n, &target)\n\tnums := make([]int, n)\n";
  text += choose("\tfor i := 0; i < n; i++ {\n", "\tfor i := range nums {\n");
  text += "\t\tfmt.Scan(&nums[i])\n\t}\n";
  text +=
      choose("\tfmt.Println(Search(nums, target))\n}\n", "\tplace := Search(nums, target)\n\tfmt.Println(place)\n}\n");
  return {{"search.go", text}};
}

TEST(EasyTask, FewHonestAnswersAreFlaggedNobodyCanBeToldAndTheReportSaysWhy) {
  Classroom room;
  for (std::uint64_t student = 0; student < 99; ++student) {
    room.hand_in({.name = std::to_string(student)}, dictated_search(student));
  }
  const Report report = room.cohort().report({});
  EXPECT_LE(report.flagged_pairs, 2U);
  EXPECT_THAT(report.findings, testing::Each(testing::Field(&Finding::enough_rare_code, false)));
  EXPECT_THAT(report.notes, testing::ElementsAre(testing::HasSubstr("one natural answer")));

  for (const char* student : {"s1", "s2"}) {
    room.hand_in(student, made_program({1}, {.prefix = student}));
  }
  EXPECT_THAT(room.flagged(), testing::Contains("s1 s2"));
}

TEST(EasyTask, AVariedClassGetsNoSuchNote) {
  Classroom room;
  room.add_honest(40);
  EXPECT_THAT(room.cohort().report({}).notes, testing::IsEmpty());
}

/// Alike in every view, but far from equal: one function of three is the student's own.
std::string partly_shared(int first_shared, int own) { return made_program({first_shared, first_shared + 1, own}); }

TEST(ClassBar, ARingOfFiveInEightDoesNotRaiseIt) {
  Classroom room;
  room.add_honest(3);
  for (int member = 0; member < 5; ++member) {
    room.hand_in(fmt::format("r{}", member), made_program({1, 2, 3, 4, 100 + member}));
  }
  EXPECT_EQ(room.cohort().report({.explain = 0}).flagged_pairs, 10U);
}

TEST(ClassBar, NorDoesAClassInWhichEverybodyHasAPartner) {
  Classroom room;
  for (int student = 0; student < 30; ++student) {
    room.hand_in(std::to_string(student), partly_shared(2 * (student / 2), 100 + student));
  }
  const Report report = room.cohort().report({.explain = 0});
  EXPECT_EQ(report.flagged_pairs, 15U);
  EXPECT_EQ(report.clusters.size(), 15U);
}

TEST(ClassBar, RisesWithTheWholeClassButNotWithItsClosestPairsAlone) {
  const PairMeasures pair{.logic = 0.9F, .shape = 0.4F, .wording = 0.4F, .uncommon_operations = 60, .operations = 100};
  const auto score_among = [&](Neighbourhood usual) { return score_of(pair, {.size = 100, .likeness = usual}, {}); };
  EXPECT_GT(score_among({.first = 0.15, .fifth = 0.1}), 0.5);
  EXPECT_GT(score_among({.first = 0.9, .fifth = 0.1}), 0.5);
  EXPECT_LT(score_among({.first = 0.35, .fifth = 0.3}), 0.5);
}

TEST(ClassBar, TwoLongHonestProgramsAmongShortOnesAreNotFlagged) {
  Classroom room;
  room.add_honest(8);
  room.hand_in("s1", made_program(seeds_from(100, 50)));
  room.hand_in("s2", made_program(seeds_from(200, 50), {.prefix = "x"}));
  EXPECT_THAT(room.flagged(), testing::IsEmpty());
}

TEST(ClassBar, ACheckGivesTheScoreOfTheReport) {
  Classroom room;
  room.add_honest(80);
  room.hand_in("s1", partly_shared(1, 100));
  const std::vector<Finding> findings = room.cohort().check(room.hand_in("s2", partly_shared(1, 101)));
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_EQ(findings[0].score, room.cohort().report({}).findings.at(0).score);
}

TEST(Listing, ItsOptionsChangeNoResult) {
  Classroom room;
  room.add_honest(130);
  for (int member = 0; member < 40; ++member) {
    room.hand_in(fmt::format("r{}", member), made_program({1}));
  }
  const Report plain = room.cohort().report({.explain = 0});
  ASSERT_LT(plain.flagged_pairs, 40U * 39 / 2) << "a wider search would find nothing more";
  for (const std::size_t top : {5, 30'000}) {
    const Report listed = room.cohort().report({.min_score = 0, .top = top, .explain = 0});
    EXPECT_EQ(listed.flagged_pairs, plain.flagged_pairs);
    EXPECT_EQ(listed.compared_pairs, plain.compared_pairs);
    EXPECT_EQ(listed.score_histogram, plain.score_histogram);
  }
}

bool is_too_small(const Files& files) {
  Classroom room;
  room.add_honest(2);
  room.hand_in({.name = "a"}, files);
  return room.cohort().report({}).submissions.at(0).too_small;
}

TEST(TooSmall, MeansTheSameInATerseLanguageAndAWordyOne) {
  const std::string python = R"(def largest(values):
    best = values[0]
    for value in values:
        if value > best:
            best = value
    return best

print(largest([int(word) for word in input().split()]))
)";
  const std::string java = R"(import java.io.IOException;
import java.util.List;

public final class Main {
  private static int largest(final List<Integer> values) throws IllegalArgumentException {
    int best = values.get(0);
    for (final Integer value : values) {
      if (value > best) {
        best = value;
      }
    }
    return best;
  }

  public static void main(final String[] arguments) throws IOException {
    final List<Integer> values = java.util.Arrays.stream(arguments).map(Integer::parseInt).toList();
    System.out.println(largest(values));
  }
}
)";
  EXPECT_TRUE(is_too_small({{"a.py", python}}));
  EXPECT_TRUE(is_too_small({{"Main.java", java}}));

  EXPECT_FALSE(is_too_small(dictated_search(0)));
  EXPECT_FALSE(is_too_small({{"a.py", R"(def search(nums, target):
    left, right = 0, len(nums) - 1
    while left <= right:
        mid = (left + right) // 2
        if nums[mid] == target:
            return mid
        if nums[mid] < target:
            left = mid + 1
        else:
            right = mid - 1
    return -1

target = int(input())
print(search([int(word) for word in input().split()], target))
)"}}));
}

// If the formula or its constants change on purpose, run ./dev accuracy and correct docs/accuracy.md too.
TEST(PinnedScores, OfCopiesAndOfHonestWork) {
  const auto answer = [](const std::string& id) {
    return read_file(source_path("examples/course/answers") / id / "calc.c");
  };
  Classroom room;
  room.add_honest(20);
  for (const char* id : {"s01", "s02", "s03", "s04", "s05", "s06"}) {
    room.hand_in(id, answer(id));
  }
  room.hand_in("verbatim", answer("s01"));
  room.hand_in("edited", replace_all(replace_all(answer("s03"), "return", "puts(\"out\"); return"), "==", "<="));
  room.hand_in("long1", made_program({1, 2, 3, 4, 5, 6}));
  room.hand_in("long2", made_program({1, 12, 13, 14, 15, 16}, {.prefix = "x"}));

  constexpr double near = 0.005;
  EXPECT_THAT(room.score("s01", "verbatim"), DoubleNear(0.98, near));
  EXPECT_THAT(room.score("s02", "s06"), DoubleNear(0.70, near));
  EXPECT_THAT(room.score("s03", "edited"), DoubleNear(0.79, near));
  EXPECT_THAT(room.score("long1", "long2"), DoubleNear(0.53, near));
  EXPECT_THAT(room.score("s04", "s05"), DoubleNear(0.03, near));
}

}  // namespace
}  // namespace twinprint::test
