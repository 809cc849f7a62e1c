#include "config/calendar.hpp"

#include <gmock/gmock.h>

#include "tests/config/course_folder.hpp"

namespace twinprint::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

TEST(Deadline, IsReadInItsZone) {
  for (const auto& [text, utc] :
       std::map<std::string, std::string>{{"2027-01-15 23:59", "2027-01-15T22:59:00Z"},
                                          {"2027-07-15 23:59", "2027-07-15T21:59:00Z"},
                                          {"2027-07-15", "2027-07-15T21:59:59Z"},
                                          {"2027/7/5 9:00 America/New_York", "2027-07-05T13:00:00Z"},
                                          {"2027-01-15 11:59 PM", "2027-01-15T22:59:00Z"},
                                          {"2027-01-15, 12:30\u202fa.m. UTC", "2027-01-15T00:30:00Z"},
                                          {"2027-01-15 12pm America/Lima", "2027-01-15T17:00:00Z"},
                                          {"2027-01-15 11:00 America/Lima", "2027-01-15T16:00:00Z"},
                                          {"2027-01-15T23:59:00.000Z", "2027-01-15T23:59:00Z"},
                                          {"2027-07-15 UTC", "2027-07-15T23:59:59Z"},
                                          {"2027-07-15T12:00:30Z", "2027-07-15T12:00:30Z"},
                                          {"2027-07-15T12:00+05:30", "2027-07-15T06:30:00Z"},
                                          {"2027-07-15 12:00 -0330", "2027-07-15T15:30:00Z"},
                                          {"2027-10-31 02:30 +01", "2027-10-31T01:30:00Z"},
                                          {"2027-10-31 03:00", "2027-10-31T02:00:00Z"}}) {
    EXPECT_EQ(format_time(parse_deadline(text, "Europe/Berlin")), utc) << text;
  }
}

TEST(Deadline, KeepsAFractionOfASecond) {
  EXPECT_EQ(parse_deadline("2027-01-15T23:59:59.2509999+01:00", "") - parse_deadline("2027-01-15 22:59:59", "UTC"),
            250ms);
}

TEST(Deadline, IsRefusedWhenItCouldBeMisread) {
  for (const auto& [text, message] :
       std::map<std::string, std::string>{{"03/04/2027", "\"03/04/2027\" is ambiguous"},
                                          {"03.04.27 12:00", "is ambiguous"},
                                          {"next Friday", "is no date"},
                                          {"2027-02-29 12:00 UTC", "not in the calendar"},
                                          {"2027-257-01 12:00 UTC", "not in the calendar"},
                                          {"2027-03-01 24:00 UTC", "00:00 to 23:59"},
                                          {"2027-03-01 12:00", "has no time zone"},
                                          {"2027-03-01 11:00 PM", "has no time zone"},
                                          {"2027-03-01 13:00 PM UTC", "12:00 AM to 11:59 PM"},
                                          {"2027-03-01 11 UTC", "00:00 to 23:59"},
                                          {"2027-03-01 12:00 CST", "ambiguous"},
                                          {"2027-03-01 12:00 Europe/Berln", "no known time zone"},
                                          {"2027-03-28 02:30 Europe/Berlin", "clocks go forward"},
                                          {"2027-10-31 02:30 Europe/Berlin", "clocks go back"}}) {
    EXPECT_THAT(error_from([date = text] { parse_deadline(date, ""); }), HasSubstr(message));
  }
}

TEST(DailyTime, ComesOnceADayAlsoWhenTheClocksChange) {
  const auto next_after = [](std::string_view time) {
    return format_time(next_daily_time(2h + 30min, "Europe/Berlin", parse_deadline(time, "UTC")));
  };
  EXPECT_EQ(next_after("2027-01-15 01:29"), "2027-01-15T01:30:00Z");
  EXPECT_EQ(next_after("2027-01-15 01:30"), "2027-01-16T01:30:00Z");
  EXPECT_EQ(next_after("2027-03-27 01:30"), "2027-03-28T01:30:00Z");
  EXPECT_EQ(next_after("2027-03-28 01:30"), "2027-03-29T00:30:00Z");
  EXPECT_EQ(next_after("2027-10-30 00:30"), "2027-10-31T00:30:00Z");
  EXPECT_EQ(next_after("2027-10-31 00:30"), "2027-11-01T01:30:00Z");
}

TEST(DailyTime, ComesNextAlsoWhereTheDateIsNotThatOfUtc) {
  const Timestamp after = parse_deadline("2027-01-15 01:00", "UTC");
  EXPECT_EQ(format_time(next_daily_time(23h, "Pacific/Honolulu", after)), "2027-01-15T09:00:00Z");
  EXPECT_EQ(format_time(next_daily_time(2h, "Pacific/Kiritimati", after + 12h)), "2027-01-16T12:00:00Z");
  EXPECT_EQ(format_time(next_daily_time(2h, "UTC", after)), "2027-01-15T02:00:00Z");
}

}  // namespace
}  // namespace twinprint::test
