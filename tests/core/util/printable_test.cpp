#include "core/util/printable.hpp"

#include <gtest/gtest.h>

namespace twinprint::test {

TEST(Printable, DefusesWhatSteersATerminal) {
  EXPECT_EQ(printable("a\x1b[2J\nb"), R"(a\x1b[2J\x0ab)");
  EXPECT_EQ(printable("\xc2\x9b"), R"(\xc2\x9b)");
}

TEST(Printable, KeepsUnicodeAndEscapesOtherBytes) {
  EXPECT_EQ(printable("作业 é"), "作业 é");
  EXPECT_EQ(valid_utf8("caf\xe9\n"), "caf\\xe9\n");
}

}  // namespace twinprint::test
