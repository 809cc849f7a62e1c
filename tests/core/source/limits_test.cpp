#include <gmock/gmock.h>

#include "core/source/read_options.hpp"
#include "core/source/skipped.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

TEST(Limits, EveryOneHasAName) { EXPECT_EQ(limit_specs().size(), sizeof(Limits) / sizeof(std::uint64_t)); }

TEST(Limits, TakeNumbersWithUnits) {
  Limits limits;
  set_limit(limits, "tree_depth", "7");
  set_limit(limits, "file_bytes", "8M");
  set_limit(limits, "archive_bytes", "2 GiB");
  EXPECT_EQ(limits, (Limits{.file_bytes = 8U << 20U, .tree_depth = 7, .archive_bytes = 2U << 30U}));
}

TEST(Limits, RefuseBadNamesAndValues) {
  Limits limits;
  for (const char* value : {"", "0", "-1", "1.5M", "M", "8X", "99999999999G", "99999999999999999999999"}) {
    EXPECT_THROW(set_limit(limits, "file_bytes", value), Error) << value;
  }
  EXPECT_THAT([&] { set_limit(limits, "size", "1"); }, testing::ThrowsMessage<Error>(testing::HasSubstr("file_bytes")));
}

TEST(SkippedReason, HasANameThatLeadsBackToIt) {
  for (int number = 0; number <= static_cast<int>(Skipped::Reason::generated); ++number) {
    const auto reason = static_cast<Skipped::Reason>(number);
    EXPECT_EQ(reason_named(reason_name(reason)), reason);
  }
  EXPECT_EQ(reason_name(Skipped::Reason::over_limit), "over_limit");
  EXPECT_FALSE(reason_named("other"));
}

}  // namespace
}  // namespace twinprint
