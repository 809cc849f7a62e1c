#include "core/util/text.hpp"

#include <cstdint>

#include <gmock/gmock.h>

namespace twinprint::test {

TEST(Text, LowerCaseLeavesAllButAsciiLetters) { EXPECT_EQ(lower_case("@AZ[ Ä_9"), "@az[ Ä_9"); }

TEST(Text, TakingKeepsEmptyPiecesAndSplittingDropsThem) {
  std::string_view rest = "a,,b";
  EXPECT_EQ(take_until(rest, ','), "a");
  EXPECT_EQ(take_until(rest, ','), "");
  EXPECT_EQ(take_until(rest, ','), "b");
  EXPECT_EQ(rest, "");
  EXPECT_THAT(split_at("/a//b/", '/'), testing::ElementsAre("a", "b"));
}

TEST(Text, ANumberMustBeAllOfItAndFitItsType) {
  EXPECT_EQ(whole_text_as<std::uint8_t>("255"), 255);
  for (const char* text : {"", "256", "-1", "1 ", " 1", "1x"}) {
    EXPECT_EQ(whole_text_as<std::uint8_t>(text), std::nullopt) << text;
  }
}

}  // namespace twinprint::test
