#include "daemon/push/notice.hpp"

#include <gmock/gmock.h>

namespace twinprint {
namespace {

std::string sample_notice() {
  return "twinprint-notice 1\nevent pre-receive\ntime 1700000000123456789\nwait 2400\nrepository /git/a%0A%25 b.git\n"
         "quarantine objects/incoming\nfrom-a-later-release x\n\n" +
         std::string(40, '0') + " " + std::string(40, 'a') + " refs/heads/main\n\n";
}

TEST(Notice, IsReadWithItsObjectsUntouched) {
  const std::string objects("\n\n\0%41", 6);
  const Notice notice = parse_notice(sample_notice() + objects);
  EXPECT_EQ(notice.time.time_since_epoch().count(), 1'700'000'000'123);
  EXPECT_EQ(notice.wait.count(), 2400);
  EXPECT_EQ(notice.repository, "/git/a\n% b.git");
  EXPECT_EQ(notice.quarantine, "/git/a\n% b.git/objects/incoming");
  EXPECT_THAT(notice.updates, testing::ElementsAre(RefUpdate{"", std::string(40, 'a'), "refs/heads/main"}));
  EXPECT_EQ(notice.objects, objects);
}

TEST(Notice, ThatIsCutShortAnywhereIsRefused) {
  const std::string whole = sample_notice();
  for (std::size_t size = 0; size < whole.size(); ++size) {
    EXPECT_THROW(parse_notice(whole.substr(0, size)), BadNotice) << size;
  }
}

std::string notice_with(const std::string& old_text, const std::string& new_text) {
  std::string text = sample_notice();
  return text.replace(text.find(old_text), old_text.size(), new_text);
}

TEST(Notice, WithABadValueIsRefused) {
  EXPECT_THROW(parse_notice(notice_with("notice 1", "notice 2")), BadNotice);
  EXPECT_THROW(parse_notice(notice_with("pre-receive", "update")), BadNotice);
  EXPECT_THROW(parse_notice(notice_with("time 1", "time -1")), BadNotice);
  EXPECT_THROW(parse_notice(notice_with("time 1", "time 991")), BadNotice);
  EXPECT_THROW(parse_notice(notice_with("aaaa", "aaa")), BadNotice);
  EXPECT_THROW(parse_notice(notice_with("aaaa", "--aa")), BadNotice);
  EXPECT_THROW(parse_notice(notice_with("refs/heads/main", "")), BadNotice);
}

TEST(Notice, CannotComeFromTheFuture) {
  const Notice notice = parse_notice(notice_with("time 17", "time 90"));
  EXPECT_LE(notice.time, now());
}

}  // namespace
}  // namespace twinprint
