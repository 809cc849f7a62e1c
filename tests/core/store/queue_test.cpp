#include <array>

#include "tests/core/store/store_fixture.hpp"

namespace twinprint::test {
namespace {

using QueueTest = StoreTest;

TEST_F(QueueTest, KeepsJobsInOrderAcrossARestart) {
  const std::string binary("\0\xff'", 3);
  {
    Queue queue = Store(file).queue("statuses");
    EXPECT_TRUE(queue.put("z", "ann", binary));
    EXPECT_TRUE(queue.put("a", "bob", ""));
  }
  const Store store(file);
  const std::vector<Job> jobs = store.queue("statuses").pending();
  ASSERT_THAT(jobs, SizeIs(2));
  EXPECT_EQ(jobs[0].payload, binary);
  EXPECT_EQ(jobs[1].student, "bob");
  EXPECT_THAT(store.queue("webhooks").all(), IsEmpty());
}

TEST_F(QueueTest, ARedeliveryChangesNothingEvenWhenTheJobIsDone) {
  Queue queue = Store(file).queue("webhooks");
  queue.put("id", "ann", "body");
  Job job = queue.find("id").value();
  job.done = true;
  queue.update(job);

  EXPECT_FALSE(queue.put("id", "ann", "body"));
  EXPECT_EQ(queue.pending_count(), 0);
  EXPECT_THAT(queue.all(), SizeIs(1));
}

TEST_F(QueueTest, SavesAPostponement) {
  Queue queue = Store(file).queue("statuses");
  queue.put("commit", "ann", "similar");
  Job job = queue.find("commit").value();
  job.attempts = 3;
  job.due = at_hour(9);
  queue.update(job);

  EXPECT_EQ(queue.pending().at(0).attempts, 3);
  EXPECT_EQ(queue.pending().at(0).due, at_hour(9));
}

TEST_F(QueueTest, AJobReplacedWhileInHandStaysDueAndKeepsItsProgress) {
  Queue queue = Store(file).queue("statuses");
  queue.put("commit", "ann", "similar");
  Job in_hand = queue.find("commit").value();
  EXPECT_TRUE(Store(file).queue("statuses").put("commit", "ann", "clear"));
  in_hand.progress = "run 7";
  in_hand.done = true;
  queue.update(in_hand);

  const Job job = queue.pending().at(0);
  EXPECT_EQ(job.payload, "clear");
  EXPECT_EQ(job.progress, "run 7");
}

using StateTest = StoreTest;

TEST_F(StateTest, PutsAndReplacesWithinItsTopic) {
  const Store store(file);
  State refs = store.state("refs");
  store.state("other").put(std::array{StateEntry{"a", "kept"}});
  refs.put(std::array{StateEntry{"b", "1"}, StateEntry{"a", "1"}});
  refs.put(std::array{StateEntry{"b", "2", "ann"}});
  EXPECT_THAT(refs.all(), ElementsAre(StateEntry{"a", "1"}, StateEntry{"b", "2", "ann"}));

  refs.replace(std::array{StateEntry{"c", ""}});
  EXPECT_EQ(refs.get("a"), std::nullopt);
  EXPECT_EQ(refs.get("c"), "");
  EXPECT_EQ(store.state("other").get("a"), "kept");
}

}  // namespace
}  // namespace twinprint::test
