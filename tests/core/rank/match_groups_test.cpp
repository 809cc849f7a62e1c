#include "core/explain/match_groups.hpp"

#include <algorithm>
#include <random>

#include <gmock/gmock.h>

namespace twinprint::test {
namespace {

std::vector<std::vector<TokenSpan>> places_of(const std::vector<TokenMatch>& matches) {
  std::vector<std::vector<TokenSpan>> places;
  for (const MatchGroup& group : group_matches(matches)) {
    std::ranges::transform(group.fragments, std::back_inserter(places.emplace_back()), &GroupFragment::span);
  }
  return places;
}

TEST(MatchGroups, LinksEndsThatMostlyOverlapAndScoresEachFile) {
  const std::vector<TokenMatch> matches{{{0, 0, 100}, {1, 50, 150}, CloneType::exact, 1},
                                        {{1, 60, 155}, {2, 0, 95}, CloneType::gapped, 0.8}};
  const std::vector<MatchGroup> groups = group_matches(matches);
  ASSERT_EQ(groups.size(), 1);
  EXPECT_EQ(groups[0].type, CloneType::gapped);
  EXPECT_DOUBLE_EQ(groups[0].similarity, 0.9);
  EXPECT_THAT(groups[0].fragments,
              testing::ElementsAre(testing::FieldsAre(TokenSpan{0, 0, 100}, 1),
                                   testing::FieldsAre(TokenSpan{1, 50, 155}, testing::DoubleEq(0.9)),
                                   testing::FieldsAre(TokenSpan{2, 0, 95}, 0.8)));
}

TEST(MatchGroups, KeepsASmallMatchOutOfTheLargeOneAroundIt) {
  EXPECT_EQ(places_of({{{0, 10, 30}, {2, 0, 20}}, {{0, 0, 100}, {1, 0, 100}}}),
            (std::vector<std::vector<TokenSpan>>{{{0, 0, 100}, {1, 0, 100}}, {{0, 10, 30}, {2, 0, 20}}}));
}

TEST(MatchGroups, DoesNotDriftToUnrelatedCode) {
  // Each match overlaps the one before by four fifths, so the fifth after it shares nothing with it.
  std::vector<TokenMatch> chain(20);
  for (std::uint32_t file = 0; file < chain.size(); ++file) {
    chain[file] = {{file, 20 * file, 20 * file + 100}, {file + 1, 20 * file, 20 * file + 100}};
  }
  for (const std::vector<TokenSpan>& places : places_of(chain)) {
    EXPECT_LT(places.back().first, places.front().end);
  }
}

TEST(MatchGroups, GathersALargeRingWhateverTheOrder) {
  constexpr std::uint32_t files = 100;
  std::vector<TokenMatch> matches;
  for (std::uint32_t a = 0; a < files; ++a) {
    for (std::uint32_t b = 0; b < a; ++b) {
      matches.push_back({{a, b % 7, 200}, {b, a % 5, 200}});
    }
  }
  const auto places = places_of(matches);
  ASSERT_THAT(places, testing::ElementsAre(testing::SizeIs(files)));
  std::ranges::shuffle(matches, std::mt19937(1));
  EXPECT_EQ(places_of(matches), places);
}

}  // namespace
}  // namespace twinprint::test
