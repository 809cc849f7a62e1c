#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/model/queries.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::Field;
using testing::IsEmpty;

const Author k_given{.name = "given", .standing = Standing::starter};

/// Functions of starter code, each with `edit` before its last statement.
std::string edited_starter(const std::string& edit, int functions) {
  std::string code;
  for (const int seed : seeds_from(100, functions)) {
    std::string function = made_function(seed);
    code += function.insert(function.rfind("return"), edit);
  }
  return code;
}

const std::string k_short_edit = "putchar(n ? 7 : 8);\n";
const std::string k_one_line = "fprintf(stderr, \"at %d of %s\", __LINE__, names[cursor->index]);\n";
const std::string k_graph = R"(void draw(void) {
  line(pen, left);
  line(pen, top);
  line(pen, right);
  line(pen, bottom);
  label(pen, title);
  label(pen, left);
}
)";
const std::string k_weather = R"(void fill(void) {
  add(weather, SUNNY);
  add(weather, RAINY);
  add(weather, FOGGY);
  add(weather, WINDY);
  add(weather, SNOWY);
  add(weather, STORMY);
}
)";

TEST(Identical, SubmissionsMatchWhollyHoweverSmallTheirEditsToStarterCode) {
  Classroom room;
  room.hand_in(k_given, {{"main.c", edited_starter("", 6)}, {"kept.c", made_function(9)}});
  const std::string edited = edited_starter(k_short_edit, 6);
  room.hand_in({.name = "s1"}, {{"main.c", edited}, {"kept.c", made_function(9)}, {"own.c", made_function(1)}});
  room.hand_in({.name = "s2"}, {{"main.c", edited}, {"kept.c", made_function(9)}, {"a.c", made_function(1)}});
  room.hand_in({.name = "s3"}, {{"main.c", edited + "\n"}, {"kept.c", made_function(9)}, {"own.c", made_function(1)}});

  const Finding same = room.cohort().compare("s1", "s2").value();
  EXPECT_TRUE(same.identical);
  EXPECT_THAT(same.identical_files, ElementsAre(IdenticalFile{"main.c", "main.c"}, IdenticalFile{"own.c", "a.c"}));
  EXPECT_THAT(with_sides_swapped(same).identical_files, ElementsAre(IdenticalFile{"a.c", "own.c"}, testing::_));
  const Finding but_for_a_byte = room.cohort().compare("s1", "s3").value();
  EXPECT_FALSE(but_for_a_byte.identical);
  EXPECT_THAT(but_for_a_byte.identical_files, ElementsAre(IdenticalFile{"own.c", "own.c"}));
  EXPECT_THAT((std::array{same.a.share, same.b.share, but_for_a_byte.a.share, but_for_a_byte.b.share}), Each(1.0));
  EXPECT_TRUE(room.cohort().report({.explain = 0}).findings.at(0).identical);
}

TEST(Noise, ASingleLineIsNoMatchBesideLongerOnes) {
  Classroom room;
  room.hand_in(k_given, {{"main.c", edited_starter("", 1)}});
  for (const char* student : {"s1", "s2"}) {
    room.hand_in({.name = student}, {{"main.c", edited_starter(k_one_line, 1)}, {"own.c", made_function(1)}});
  }
  EXPECT_THAT(room.cohort().compare("s1", "s2")->matches, ElementsAre(Field(&Match::a, Field(&Region::path, "own.c"))));
}

TEST(Noise, ManySingleLinesAreTheWorkItself) {
  Classroom room;
  room.hand_in(k_given, {{"main.c", edited_starter("", 5)}});
  room.hand_in("s1", edited_starter(k_one_line, 5));
  room.hand_in("s2", edited_starter(k_one_line, 5));
  const std::vector<Match> matches = room.cohort().compare("s1", "s2").value().matches;
  EXPECT_EQ(matches.size(), 5U);
  EXPECT_THAT(matches, Each(Field(&Match::weak, false)));
}

TEST(Noise, AProgramOnOneLineIsAMatch) {
  Classroom room;
  room.hand_in("s1", made_function(1));
  room.hand_in("s2", replace_all(made_function(1, {.prefix = "x"}), "\n", " "));
  EXPECT_THAT(room.cohort().compare("s1", "s2")->matches, ElementsAre(Field(&Match::weak, false)));
}

TEST(Noise, TwoListsOfOneShapeAreNoMatchAndNoRenaming) {
  Classroom room;
  room.hand_in({.name = "s1"}, {{"graph.c", k_graph}, {"own.c", made_function(1)}});
  room.hand_in({.name = "s2"}, {{"weather.c", k_weather}, {"own.c", made_function(1)}});
  const Finding finding = room.cohort().compare("s1", "s2").value();
  EXPECT_THAT(finding.matches, ElementsAre(Field(&Match::a, Field(&Region::path, "own.c"))));
  EXPECT_THAT(finding.disguises, IsEmpty());
  EXPECT_LT(finding.a.share, 1);
}

TEST(Noise, IsShownOnlyWhereAScoreReachesTheThresholdAndThenAsWeak) {
  for (const double threshold : {0.0, 1.0}) {
    Classroom room({.threshold = threshold});
    room.hand_in("s1", k_graph);
    room.hand_in("s2", k_weather);
    const Finding finding = room.cohort().compare("s1", "s2").value();
    EXPECT_EQ(finding.matches.size(), threshold == 0 ? 1U : 0U);
    EXPECT_THAT(finding.matches, Each(Field(&Match::weak, true)));
    EXPECT_THAT(finding.disguises, IsEmpty());
  }
}

TEST(Strength, ARareMatchLeadsOneThatIsALittleLongerButWidelyHeld) {
  const Finding finding{.matches = {{.tokens = 20},
                                    {.tokens = 120, .other_holders = 30},
                                    {.tokens = 100},
                                    {.tokens = 150, .set_aside_tokens = 140}}};
  EXPECT_THAT(strongest_first(finding), ElementsAre(2, 1, 0, 3));
}

TEST(Typical, IsTheMedianClassmateAndNotTheCopyThatJustPassed) {
  Classroom room({.threshold = 0.9});
  room.add_honest(8);
  room.hand_in("s1", made_program({1, 2}));
  room.hand_in("s2", made_program({1, 2}));
  room.hand_in("near", made_program({1, 3}));
  room.hand_in("idle", "int main(void) { return 0; }");
  std::vector<double> scores{room.score("s1", "near")};
  for (int i = 0; i < 8; ++i) {
    scores.push_back(room.score("s1", fmt::format("h{}", i)));
  }
  std::ranges::sort(scores);
  for (const Finding& finding :
       {room.cohort().compare("s1", "s2").value(), room.cohort().report({.min_score = 0}).findings.at(0)}) {
    EXPECT_EQ(finding.a.nearest_unflagged.value().name, "near");
    EXPECT_THAT(finding.a.typical.value().name, testing::StartsWith("h"));
    EXPECT_EQ(finding.a.typical.value().score, scores[4]);
    EXPECT_EQ(finding.a.typical_among, 9U);
  }
}

TEST(Unflagged, APairHasItsReason) {
  Classroom room({.threshold = 0.99});
  for (int i = 0; i < 6; ++i) {
    room.hand_in({.name = fmt::format("c{}", i)}, {{"a.c", made_function(1)}, {"b.c", made_function(20 + i)}});
  }
  room.hand_in("s1", made_program({2, 3}));
  room.hand_in("s2", made_program({2, 4}));
  room.hand_in("tiny", "int main(void) { return 0; }");
  const auto reason = [&](const char* a, const char* b) { return why_unflagged(room.cohort().compare(a, b).value()); };
  EXPECT_EQ(reason("c0", "c1"), Unflagged::widely_shared);
  EXPECT_EQ(reason("s1", "s2"), Unflagged::below_threshold);
  EXPECT_EQ(reason("s1", "tiny"), Unflagged::too_small);
  EXPECT_EQ(why_unflagged({.review = {.state = Review::State::allowed}}), Unflagged::cleared);
  EXPECT_EQ(why_unflagged({}), Unflagged::no_threshold);
  EXPECT_EQ(why_unflagged({.flagged = true}), std::nullopt);
}

}  // namespace
}  // namespace twinprint::test
