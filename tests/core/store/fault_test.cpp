#include <csignal>
#include <random>

#include <sys/resource.h>
#include <unistd.h>

#include "core/store/sqlite/schema.hpp"
#include "tests/core/store/store_fixture.hpp"

namespace twinprint::test {
namespace {

namespace fs = std::filesystem;

/// While it lives, no file of this process can be written past a size, as on a full disk.
class FileSizeLimit {
 public:
  explicit FileSizeLimit(rlim_t bytes) : m_handler(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &m_before);
    const rlimit limit{bytes, m_before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  ~FileSizeLimit() {
    setrlimit(RLIMIT_FSIZE, &m_before);
    std::signal(SIGXFSZ, m_handler);
  }

 private:
  void (*m_handler)(int);
  rlimit m_before{};
};

/// While it lives, permissions bind this process even if it runs as root.
class OrdinaryUser {
 public:
  OrdinaryUser() { EXPECT_EQ(seteuid(m_before == 0 ? k_nobody : m_before), 0); }
  ~OrdinaryUser() { EXPECT_EQ(seteuid(m_before), 0); }

 private:
  static constexpr uid_t k_nobody = 65534;
  uid_t m_before = geteuid();
};

using FaultTest = StoreTest;

TEST_F(FaultTest, TheStoreItsLogAndItsFolderArePrivate) {
  const Store store(file);
  store.queue("q").put("key", "", "");
  EXPECT_EQ(fs::status(file.parent_path()).permissions(), fs::perms::owner_all);
  int files = 0;
  for (const fs::directory_entry& entry : fs::directory_iterator(file.parent_path())) {
    EXPECT_EQ(entry.status().permissions(), fs::perms::owner_read | fs::perms::owner_write) << entry.path();
    ++files;
  }
  EXPECT_EQ(files, 3);
}

TEST_F(FaultTest, AMissingStoreIsNotMadeForAReader) {
  EXPECT_THAT([&] { Store(file, Store::Opening::existing); }, fails_saying("there is no store at"));
  EXPECT_FALSE(fs::exists(file.parent_path()));
}

TEST_F(FaultTest, ANewerFormatIsLeftAlone) {
  fill();
  run_sql(fmt::format("PRAGMA user_version = {}", store_format() + 1));
  const std::string before = read_file(file);
  EXPECT_THAT([&] { Store{file}; }, fails_saying("Upgrade twinprint"));
  EXPECT_TRUE(read_file(file) == before);
}

TEST_F(FaultTest, AStoreThatANewerReleaseMigratesMeanwhileIsNotWritten) {
  Checker checker(file, {});
  run_sql(fmt::format("PRAGMA user_version = {}", store_format() + 1));
  EXPECT_THAT([&] { checker.check(push_by("ann", answer_file("s02"))); }, fails_saying("Upgrade twinprint"));
  EXPECT_EQ(count_rows("pushes"), 0);
}

TEST_F(FaultTest, WhatIsNoStoreIsLeftAlone) {
  write_file(file, "");
  run_sql("CREATE TABLE grades (student); PRAGMA user_version = 1");
  for (const std::string& content : {read_file(file), std::string(), std::string(5'000, 'x')}) {
    write_file(file, content);
    EXPECT_THAT([&] { Store{file}; }, fails_saying("is damaged"));
    EXPECT_TRUE(read_file(file) == content);
  }
}

TEST_F(FaultTest, AStoreThatIsCutShortIsNamedAsDamaged) {
  fill();
  fs::resize_file(file, fs::file_size(file) / 2);
  EXPECT_THAT([&] { Checker(file, {}).refresh(); }, fails_saying("Restore it from a backup"));
}

TEST_F(FaultTest, DamageToAnyPageIsHarmlessOrReported) {
  constexpr std::size_t page_bytes = 4096;
  fill();
  const std::string sound = read_file(file);
  std::mt19937 random(1);
  int reported = 0;
  for (std::size_t page = 0; page < sound.size(); page += page_bytes) {
    std::string damaged = sound;
    std::generate_n(&damaged[page + page_bytes / 2], page_bytes / 2, [&] { return static_cast<char>(random()); });
    write_file(file, damaged);
    try {
      const Checker checker(file, {});
      if (checker.store().check_integrity().empty()) {
        EXPECT_THAT(flagged_pairs_of(checker.reporter()->report({.explain = 0})), ElementsAre("ann bob")) << page;
      } else {
        ++reported;
      }
    } catch (const Error& error) {
      EXPECT_THAT(error.what(), HasSubstr(file.string()));
      ++reported;
    }
  }
  EXPECT_GT(reported, 0);
}

TEST_F(FaultTest, TheIntegrityCheckFindsLostAndAlteredFacts) {
  fill();
  EXPECT_THAT(Store(file).check_integrity(), IsEmpty());
  const std::string sound = read_file(file);
  for (const auto& [sql, complaint] : std::map<std::string, std::string>{
           {"DELETE FROM contents", "the text of calc.c is missing"},
           {"UPDATE contents SET bytes = x'00'", "is not as it was handed in"},
           {"UPDATE pushes SET fate = 'lnded'", "unknown word 'lnded'"},
           {"UPDATE files SET path = 'other.c'", "list of files"},
           {"DELETE FROM progress", "progress table has 0 rows"},
           {"UPDATE answers SET view = '{'", "cannot read the result of a check"},
           {"PRAGMA foreign_keys = OFF; DELETE FROM authors", "has lost its row of authors"}}) {
    write_file(file, sound);
    run_sql(sql);
    EXPECT_THAT(Store(file).check_integrity(), testing::Contains(HasSubstr(complaint))) << sql;
  }
}

TEST_F(FaultTest, AFullDiskLosesNothingAndThePushCanBeMadeAgain) {
  Checker checker(file, {});
  checker.check(push_by("ann", answer_file("s02")));
  const Push copy = push_by("bob", answer_file("s06"));
  {
    const FileSizeLimit full(fs::file_size(file.string() + "-wal") + 5'000);
    EXPECT_THAT([&] { checker.check(copy); }, fails_saying("there is no room"));
    EXPECT_THAT(checker.reporter()->report({}).submissions, SizeIs(1));
  }
  EXPECT_EQ(count_rows("contents"), 1);
  EXPECT_EQ(checker.check(copy).view.verdict(), Verdict::similar);
  EXPECT_THAT(checker.store().check_integrity(), IsEmpty());
}

TEST_F(FaultTest, AFullDiskLeavesNoHalfMadeStoreOrBackup) {
  fill();
  const Store store(file);
  const FileSizeLimit full(10'000);
  EXPECT_THAT([&] { Store(folder / "new/hw2.sqlite"); }, fails_saying("there is no room"));
  EXPECT_THAT([&] { store.back_up(folder / "new/hw1.sqlite"); }, fails_saying("there is no room"));
  EXPECT_TRUE(fs::is_empty(folder / "new"));
}

TEST_F(FaultTest, AReadOnlyStoreOrFolderIsNamedAndWorksAgainAfterwards) {
  fill();
  const fs::perms all_write = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
  for (const fs::path& path : {folder.path(), file.parent_path(), file}) {
    fs::permissions(path, fs::perms::all);
  }
  for (const fs::path& path : {file, file.parent_path()}) {
    fs::permissions(path, all_write, fs::perm_options::remove);
    {
      const OrdinaryUser user;
      EXPECT_THAT([&] { Store{file}; }, fails_saying("is read-only")) << path;
    }
    fs::permissions(path, fs::perms::all);
  }
  const OrdinaryUser user;
  EXPECT_TRUE(Store(file).queue("q").put("key", "", ""));
}

TEST_F(FaultTest, AStoreDeletedWhileOpenTakesNoMorePushesAndItsLogSpoilsNoNewOne) {
  Checker checker(file, {});
  checker.check(push_by("ann", answer_file("s02")));
  fs::remove(file);
  EXPECT_THAT([&] { checker.check(push_by("bob", answer_file("s06"))); }, fails_saying("deleted or replaced"));
  EXPECT_THAT([&] { Store{file}; }, fails_saying("its log is still there"));
}

TEST_F(FaultTest, ABackupOfAStoreInUseIsWholeAndPrivate) {
  Checker checker(file, {});
  checker.check(push_by("ann", answer_file("s02")));
  checker.check(push_by("bob", answer_file("s06")));
  const fs::path copy = folder / "backups/monday/hw1.sqlite";
  checker.store().back_up(copy);
  checker.check(push_by("cyd", answer_file("s03")));

  EXPECT_THAT([&] { checker.store().back_up(copy); }, fails_saying("exists already"));
  EXPECT_EQ(fs::status(copy).permissions(), fs::perms::owner_read | fs::perms::owner_write);
  const Report report = Checker(copy, {}).reporter()->report({});
  EXPECT_THAT(report.submissions, SizeIs(2));
  EXPECT_THAT(flagged_pairs_of(report), ElementsAre("ann bob"));
}

}  // namespace
}  // namespace twinprint::test
