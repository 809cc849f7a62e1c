#include "core/store/sqlite/database.hpp"

#include <atomic>
#include <thread>
#include <vector>

#include "tests/core/store/store_fixture.hpp"

namespace twinprint::test {
namespace {

using DatabaseTest = StoreTest;

TEST_F(DatabaseTest, AFailedWriteLeavesNothingAndSparesThoseInItsTransaction) {
  constexpr int threads = 8;
  constexpr int writes = 20;
  const Store store(file);
  Database database(file);
  std::atomic<int> failures = 0;
  const auto write_many = [&](int thread) {
    for (int i = 0; i < writes; ++i) {
      try {
        database.write([&](Connection& connection) {
          connection.run("INSERT INTO state VALUES (?, ?, '', '', '')", i % 2 == 0 ? "kept" : "undone",
                         thread * writes + i);
          if (i % 2 != 0) {
            throw Error("changed its mind");
          }
        });
      } catch (const Error&) {
        ++failures;
      }
    }
  };
  {
    std::vector<std::jthread> writers(threads);
    for (int thread = 0; thread < threads; ++thread) {
      writers[thread] = std::jthread(write_many, thread);
    }
  }
  EXPECT_EQ(failures, threads * writes / 2);
  EXPECT_THAT(store.state("kept").all(), SizeIs(threads * writes / 2));
  EXPECT_THAT(store.state("undone").all(), IsEmpty());
}

TEST_F(DatabaseTest, AReaderDoesNotWaitForAWriterNorSeeItsWork) {
  const Store store(file);
  Database(file).write([&](Connection& connection) {
    connection.run("INSERT INTO state VALUES ('topic', 'key', '', '', 'value')");
    EXPECT_EQ(store.state("topic").get("key"), std::nullopt);
  });
  EXPECT_EQ(store.state("topic").get("key"), "value");
}

TEST_F(DatabaseTest, ManyCanCreateOneStoreAtOnce) {
  constexpr int threads = 6;
  {
    std::vector<std::jthread> openers(threads);
    for (int i = 0; i < threads; ++i) {
      openers[i] = std::jthread([&, i] { EXPECT_NO_THROW(Store(file).queue("q").put(std::to_string(i), "", "")); });
    }
  }
  EXPECT_EQ(Store(file).queue("q").pending_count(), threads);
}

}  // namespace
}  // namespace twinprint::test
