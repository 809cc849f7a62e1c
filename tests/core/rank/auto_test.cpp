#include <algorithm>
#include <set>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/util/file.hpp"
#include "core/util/hash.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

namespace {

std::string sample_answer(const std::string& student) {
  return read_file(source_path("examples/course/answers") / student / "calc.c");
}

std::string java_answer(const std::string& body) {
  return R"(import java.io.*;
import java.util.*;
public class Main {
  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
    int n = Integer.parseInt(in.readLine().trim());
    StringTokenizer words = new StringTokenizer(in.readLine());
    int[] values = new int[n];
    for (int i = 0; i < n; i++) {
      values[i] = Integer.parseInt(words.nextToken());
    }
)" + body +
         "\n    out.flush();\n    out.close();\n  }\n}\n";
}

const Author k_starter{.name = "starter", .standing = Standing::starter};

}  // namespace

TEST(SmallClass, TheSecondPushIsFlaggedWhenItIsARenamedCopy) {
  Classroom room;
  room.hand_in("s02", sample_answer("s02"));
  const std::vector<Finding> findings = room.cohort().check(room.hand_in("s06", sample_answer("s06")));
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_THAT(findings[0].disguises, Contains(Disguise::renamed));
}

TEST(SmallClass, HonestAnswersAreNotFlaggedAsTheClassGrows) {
  Classroom room;
  for (const char* student : {"s01", "s02", "s03", "s04", "s05"}) {
    EXPECT_THAT(room.cohort().check(room.hand_in(student, sample_answer(student))), IsEmpty()) << student;
  }
}

TEST(SmallClass, SharedImportsAndInputCodeAreNotFlagged) {
  Classroom room;
  room.hand_in({.name = "s1"}, {{"Main.java", java_answer(R"(
    Arrays.sort(values);
    int best = values[0], longest = 1, run = 1;
    for (int i = 1; i < n; i++) {
      run = values[i] == values[i - 1] ? run + 1 : 1;
      if (run > longest) { longest = run; best = values[i]; }
    }
    out.println(best + " " + longest);)")}});
  room.hand_in({.name = "s2"}, {{"Main.java", java_answer(R"(
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int value : values) { counts.merge(value, 1, Integer::sum); }
    Map.Entry<Integer, Integer> top = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    out.printf("%d %d%n", top.getKey(), top.getValue());)")}});
  EXPECT_THAT(room.flagged(), IsEmpty());
}

TEST(LargeClass, AShortCopyThatIsRenamedAndReformattedIsFlagged) {
  const std::string original = R"(#include <stdio.h>
int main(void) {
  int number, digit, previous = -1, longest = 0, length = 0, total = 0;
  scanf("%d", &number);
  if (number < 0) { number = -number; }
  while (number > 0) {
    digit = number % 10;
    if (digit == previous) { length++; } else { length = 1; }
    if (length > longest && digit != 0) { longest = length; }
    total += digit * digit - previous / 2;
    previous = digit;
    number /= 10;
  }
  switch (total % 3) {
    case 0: printf("%d", longest); break;
    case 1: printf("%d %d", total, longest + 1); break;
    default: return longest > total;
  }
  return 0;
})";
  std::string copy = original;
  for (const auto& [from, to] : {std::pair("number", "n"),
                                 {"digit", "d"},
                                 {"previous", "p"},
                                 {"longest", "m"},
                                 {"length", "k"},
                                 {"total", "s"},
                                 {" = ", "="},
                                 {" {", "\n{\n"},
                                 {"; ", ";\n"},
                                 {" (", "( "},
                                 {", ", ","}}) {
    copy = replace_all(copy, from, to);
  }
  Classroom room;
  for (int i = 0; i < 600; ++i) {
    room.hand_in(std::to_string(i), fmt::format("int f(int a, int b) {{ return a * {} + b / (a - 1); }}", i));
  }
  room.hand_in("s1", original);
  room.hand_in("s2", copy);
  EXPECT_THAT(room.flagged(), ElementsAre("s1 s2"));
}

TEST(Ring, TwelveOfThirtyAreOneCluster) {
  Classroom room;
  room.add_honest(18);
  for (int i = 0; i < 12; ++i) {
    std::string copy = made_program(
        i % 2 == 0 ? std::vector{1, 2} : std::vector{2, 1},
        {.prefix = fmt::format("n{}_", i), .while_loops = i % 3 == 0, .airy = i % 4 == 0, .dead_statements = i % 2});
    copy.insert(copy.rfind("return 0"),
                fmt::format("printf(\"done {0}\"); n = n {1} {0}; putchar(n);\n", i, "+-*/%^"[i % 6]));
    room.hand_in(fmt::format("r{:02}", i), copy);
  }
  const Report report = room.cohort().report({});
  ASSERT_EQ(report.clusters.size(), 1U);
  EXPECT_EQ(report.clusters[0].members.size(), 12U);
  EXPECT_EQ(report.clusters[0].members[0], "r00");
  EXPECT_EQ(report.flagged_pairs, 66U);
  // The others have the same logic, but only some have it with the same loops and padding.
  const Match longest = std::ranges::max(report.findings[0].matches, {}, &Match::tokens);
  EXPECT_EQ(longest.other_holders, 2U);
  EXPECT_THAT(longest.holders, testing::Each(testing::Field(&Holder::name, testing::StartsWith("r"))));
}

TEST(Ring, AClassOfEqualSubmissionsIsOneClusterWithoutComparingAllPairs) {
  Classroom room;
  const std::string source = made_program({1});
  for (int i = 0; i < 300; ++i) {
    room.hand_in(std::to_string(i), source);
  }
  const Report report = room.cohort().report({.explain = 0});
  ASSERT_EQ(report.clusters.size(), 1U);
  EXPECT_EQ(report.clusters[0].members.size(), 300U);
  EXPECT_LE(report.compared_pairs, 300 * Settings{}.candidates);
}

TEST(Starter, EditedRenamedOrReformattedItIsNoMatch) {
  Classroom room;
  room.hand_in(k_starter, {{"main.c", made_program({1, 2, 3})}});
  room.hand_in("s1", made_program({1, 2, 3, 11}, {.prefix = "x", .airy = true}));
  room.hand_in("s2", made_program({3, 1, 2, 12}, {.prefix = "x"}));
  room.hand_in("s3", made_program({1, 2, 3, 13}, {.while_loops = true, .dead_statements = 1}));
  room.hand_in("s4", made_program({1, 2, 3, 14}, {.while_loops = true}));
  EXPECT_LT(room.cohort().report({.min_score = 0}).findings[0].score, 0.2);
}

TEST(Starter, EqualAnswersInALargeTemplateScoreNearOne) {
  Classroom room;
  const std::vector<int> seeds = seeds_from(100, 20);
  room.hand_in(k_starter, {{"main.c", made_program(seeds)}});
  std::string answer = made_program(seeds);
  answer.insert(answer.find("int v_f110"), made_function(1, {.prefix = "own"}));
  room.hand_in("s1", answer);
  room.hand_in("s2", answer);
  const Finding finding = room.cohort().compare("s1", "s2").value();
  EXPECT_GT(finding.score, 0.9);
  EXPECT_LT(std::ranges::max(finding.matches, {}, &Match::tokens).a.lines, 50U);
  EXPECT_FALSE(finding.a.set_aside.empty());
}

TEST(Starter, NearlyUntouchedTemplatesAreNotFlagged) {
  Classroom room;
  std::string source = made_program(seeds_from(100, 5));
  room.hand_in(k_starter, {{"main.c", source}});
  source.insert(source.rfind("return 0"), "if (n < 0) { puts(\"negative\"); return 1; }\n");
  room.hand_in("s1", source);
  room.hand_in("s2", source);
  EXPECT_THAT(room.flagged(), IsEmpty());
}

TEST(PartialCopy, OneFunctionInTwoThousandLinesIsFlagged) {
  Classroom room;
  room.add_honest(8);
  std::vector<int> own = seeds_from(100, 50);
  std::vector<int> other = seeds_from(200, 50);
  own.insert(own.begin() + 20, 1);
  other.insert(other.begin() + 5, 1);
  room.hand_in("s1", made_program(own));
  room.hand_in("s2", made_program(other, {.prefix = "x"}));
  EXPECT_THAT(room.flagged(), ElementsAre("s1 s2"));
}

TEST(PartialCopy, AFunctionThatNothingCallsIsFlaggedWhicheverSideComesFirst) {
  std::set<double> scores;
  for (const char* comment : {"", "// a", "// b", "// c"}) {
    Classroom room;
    room.add_honest(3);
    room.hand_in("s1", made_function(1) + made_program(seeds_from(100, 50)) + comment);
    room.hand_in("s2", made_function(1, {.prefix = "x"}) + made_program(seeds_from(200, 50)));
    EXPECT_THAT(room.flagged(), ElementsAre("s1 s2"));
    scores.insert(room.score("s1", "s2"));
  }
  EXPECT_EQ(scores.size(), 1U);
}

TEST(PartialCopy, SplitAcrossFilesAndReorderedIsFlagged) {
  Classroom room;
  room.add_honest(8);
  room.hand_in("s1", made_program({1, 2, 3, 4}));
  const Style style{.prefix = "x", .while_loops = true};
  room.hand_in({.name = "s2"}, {{"a.c", made_function(4, style) + made_function(2, style)},
                                {"b.c", made_function(1, style)},
                                {"main.c", made_program({3}, style)}});
  EXPECT_THAT(room.flagged(), ElementsAre("s1 s2"));
  EXPECT_THAT(room.cohort().compare("s1", "s2")->disguises, ElementsAre(Disguise::renamed, Disguise::reordered));
}

TEST(PartialCopy, PaddedWithTwiceItsLengthIsFlagged) {
  Classroom room;
  room.add_honest(8);
  const std::string original = made_program({1, 2});
  const std::string statements = made_program({1, 2}, {.dead_statements = 2});
  ASSERT_GT(statements.size(), 3 * original.size() - 500);
  room.hand_in("s1", original);
  room.hand_in("s2", statements);
  room.hand_in("s3", made_function(5) + made_function(6) + made_function(7) + made_function(8) + original);
  for (const char* copier : {"s2", "s3"}) {
    const Finding finding = room.cohort().compare("s1", copier).value();
    EXPECT_GT(finding.score, 0.9) << copier;
    EXPECT_THAT(finding.disguises, ElementsAre(Disguise::padded)) << copier;
  }
}

TEST(TinyTask, EqualAnswersAreNotFlaggedAndTheReportSaysWhy) {
  Classroom room;
  for (const char* student : {"s1", "s2", "s3"}) {
    room.hand_in({.name = student}, {{"a.py", R"(
def position(item, items):
    for index in range(len(items)):
        if item <= items[index]:
            return index
    return len(items)
)"}});
  }
  EXPECT_THAT(room.flagged(), IsEmpty());
  EXPECT_THAT(room.cohort().report({}).notes, ElementsAre(HasSubstr("task is too small to judge")));
}

TEST(TinyTask, ShortAnswersHeadTheUnflaggedPairsInTheOrderOfTheirLikeness) {
  const std::string body = "(int n) { int odd = 0; while (n) { odd ^= n & 1; n >>= 1; } return odd; }\n";
  Classroom room;
  room.add_honest(30);
  room.hand_in("s1", "int parity" + body);
  room.hand_in("s2", "int parity" + body);
  room.hand_in("s3", "unsigned oddness_of_bits" + body + "int unrelated[] = {4, 8, 15};\n");
  EXPECT_THAT(room.flagged(), IsEmpty());
  EXPECT_LT(room.score("s1", "s2"), 0.5);
  EXPECT_GT(room.score("s1", "s2"), room.score("s1", "s3"));
  EXPECT_GT(room.score("s1", "s3"), 0.45);
}

TEST(Wording, OnePastedLiteralDoesNotOutweighHonestCode) {
  std::string table;
  for (std::uint64_t row = 0; row < 600; ++row) {
    table += fmt::format("{:x} ", mix_bits(row));
  }
  const std::string pasted = fmt::format("const char* table = \"{}\";\n", table);
  Classroom room;
  room.add_honest(30);
  room.hand_in("s1", pasted + made_program({1}));
  room.hand_in("s2", pasted + made_program({2}, {.prefix = "x"}));
  EXPECT_LT(room.score("s1", "s2"), 0.3);
}

TEST(LongPrograms, EachVersionIsScoredByItsOwnCode) {
  Classroom room;
  room.add_honest(3);
  room.hand_in("s1", made_program(seeds_from(100, 20)));
  const Version copied = room.hand_in("s2", made_program(seeds_from(100, 20), {.prefix = "x"}));
  const Version own = room.hand_in("s2", made_program(seeds_from(200, 20), {.prefix = "x"}));
  EXPECT_THAT(room.cohort().check(own), IsEmpty());
  EXPECT_EQ(room.cohort().check(copied).size(), 1U);
}

TEST(Evidence, NamesRareCommentsButNotCommonOrStarterOnes) {
  Classroom room;
  const std::string starter = "// Fill in the missing parts below\n";
  const std::string common = "// Exercise four, spring term\n";
  room.hand_in(k_starter, {{"main.c", starter}});
  for (int i = 0; i < 5; ++i) {
    room.hand_in("h" + std::to_string(i), common + made_program({50 + i}));
  }
  room.hand_in("s1", starter + common + "// no idea why this wroks\n" + made_program({1}));
  room.hand_in("s2", starter + common + "//no idea  why this wroks\n" + made_program({1}, {.prefix = "x"}));
  const Finding finding = room.cohort().compare("s1", "s2").value();
  ASSERT_EQ(finding.rare_texts.size(), 1U);
  EXPECT_THAT(finding.rare_texts[0].text, HasSubstr("wroks"));
  EXPECT_EQ(finding.matches[0].type, CloneType::renamed);
  EXPECT_EQ(finding.matches[0].other_holders, 0U);
  EXPECT_THAT(finding.a.nearest_unflagged.value().name, testing::StartsWith("h"));
}

}  // namespace twinprint::test
