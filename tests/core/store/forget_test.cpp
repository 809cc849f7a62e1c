#include <array>

#include "core/store/documents/packing.hpp"
#include "core/util/process.hpp"
#include "tests/core/store/store_fixture.hpp"

namespace twinprint::test {
namespace {

class ForgetTest : public StoreTest {
 protected:
  /// Read by another process, since closing a file here would drop SQLite's locks on it.
  std::string bytes_on_disk() const {
    return run_process({.arguments = {"cat", file, file.string() + "-wal", file.string() + "-shm"}}).out;
  }
  bool on_disk(std::string_view bytes) const { return bytes_on_disk().find(bytes) != std::string::npos; }
  static std::string stored_form(const Files& files) { return pack(files.begin()->second).substr(100, 40); }

  std::vector<std::string> names() const {
    std::vector<std::string> all;
    for (const Author& author : store.pushes().authors()) {
      all.push_back(author.name);
    }
    return all;
  }

  Checker daemon{file, {}};
  Store store{file};
};

TEST_F(ForgetTest, LeavesNoTraceInTheFileOrItsLog) {
  const std::string name = "zebulon";
  const Files shared = answer_file("s01", "shared.c");
  daemon.check(push_by("ann", joined(answer_file("s02"), shared)));
  Push own = push_by(name, joined(answer_file("s06", "zebulons.c"), shared));
  own.repository = "/git/hw1-zebulon.git";
  daemon.check(own);
  Push for_a_team = push_by("team", answer_file("s03"));
  for_a_team.author.people = {"cyd", name};
  for_a_team.pusher = "Zebulon";
  daemon.check(for_a_team);
  record_one(daemon, reference_push({"2025/hw1-z", Standing::archive, {name}}, answer_file("s04")));
  daemon.decide("ann", name, {.state = Review::State::confirmed, .note = "a private note"});
  daemon.decide("ann", "archive:hw0/" + name, {.state = Review::State::allowed});
  daemon.decide("ann", "archive:2025/hw1-z", {.state = Review::State::allowed});
  daemon.decide("ann", "team", {.state = Review::State::allowed});
  store.queue("statuses").put("key", name, "for zebulon");
  store.queue("webhooks").put("key", "team", R"({"pusher":"Zebulon","ref":"a"})");
  store.queue("statuses").put("other", "team", "no JSON");
  store.state("flagged").put(std::array{StateEntry{"ann zebulon", "", "ann", name}, StateEntry{"other"}});
  const std::array<std::string, 6> traces{
      name, "Zebulon", "hw1-z", "a private note", stored_form(answer_file("s06")), stored_form(answer_file("s04"))};
  for (const std::string& trace : traces) {
    ASSERT_TRUE(on_disk(trace)) << trace;
  }

  const Erased preview = store.preview_forget(name);
  const Erased erased = store.forget(name);

  for (const std::string& trace : traces) {
    EXPECT_FALSE(on_disk(trace)) << trace;
  }
  for (const Erased& counts : {preview, erased}) {
    EXPECT_THAT(counts, testing::FieldsAre(2, 2, 2, 1, 3, 5));
  }
  EXPECT_EQ(store.queue("webhooks").pending().at(0).payload, R"({"pusher":"","ref":"a"})");
  EXPECT_THAT(names(), ElementsAre("ann", "team"));
  EXPECT_TRUE(on_disk(stored_form(shared)));
  EXPECT_THAT(store.decisions().current(), SizeIs(1));
  EXPECT_THAT(store.state("flagged").all(), SizeIs(1));
  EXPECT_EQ(count_rows("derived WHERE scheme = 'document'"), 3);
  EXPECT_THAT(store.check_integrity(), IsEmpty());
}

TEST_F(ForgetTest, ARunningCheckerStopsMatchingAgainstThem) {
  daemon.check(push_by("ann", answer_file("s02")));
  const Outcome copy = daemon.check(push_by("bob", answer_file("s06")));
  ASSERT_EQ(copy.view.verdict(), Verdict::similar);
  store.forget("ann");
  EXPECT_EQ(daemon.tell(copy.refs[0].push).verdict(), Verdict::clear);
}

TEST_F(ForgetTest, WorkThatComesAgainIsStoredAgainUnderANewNumber) {
  const Push push = push_by("ann", answer_file("s02"));
  const std::int64_t first = daemon.check(push).refs[0].push;
  store.forget("ann");
  EXPECT_EQ(daemon.tell(first), StudentView());
  EXPECT_GT(daemon.check(push).refs[0].push, first);
  EXPECT_THAT(store.check_integrity(), IsEmpty());
}

TEST_F(ForgetTest, WhatWasDerivedMeanwhileDoesNotComeBack) {
  daemon.check(push_by("ann", answer_file("s02")));
  const auto& library = daemon.store().library();
  library->derived({ContentId::of(answer_file("s02").at("calc.c")), "c"}, "late",
                   [](const Document& document) { return document.source.text; });
  store.forget("ann");
  library->save_derived();
  EXPECT_EQ(count_rows("derived"), 0);
}

TEST_F(ForgetTest, ANameIsNoPatternAndSparesStarterCode) {
  for (const char* name : {"ann", "anna", "joann"}) {
    record_one(daemon, push_by(name, answer_file("s02")));
  }
  record_one(daemon, reference_push({"ann", Standing::starter}, answer_file("s01")));
  EXPECT_THAT([&] { store.forget(""); }, fails_saying("is empty"));
  for (const char* name : {"%", "*", "a_n", "ANN", "archive:", "' OR 1 --"}) {
    EXPECT_TRUE(store.forget(name).empty()) << name;
  }
  EXPECT_EQ(store.forget("ann").authors, 1);
  EXPECT_EQ(store.forget("starter:ann").authors, 1);
  EXPECT_THAT(names(), ElementsAre("anna", "joann"));
}

TEST_F(ForgetTest, TakesOneArchivedSubmissionOrAFolderOfThem) {
  for (const char* name : {"2024/a", "2024/b", "2025/a", "2025/b"}) {
    record_one(daemon, reference_push({name, Standing::archive}, answer_file("s01")));
  }
  store.forget("archive:2024/");
  store.forget("archive:2025/a");
  EXPECT_THAT(names(), ElementsAre("2025/b"));
}

TEST_F(ForgetTest, EverythingLeavesAnEmptyStoreThatStillWorks) {
  daemon.check(push_by("ann", answer_file("s02")));
  daemon.check(push_by("bob", answer_file("s06")));
  record_one(daemon, reference_push({"starter", Standing::starter}, answer_file("s01")));
  daemon.decide("ann", "bob", {.state = Review::State::dismissed});
  store.queue("q").put("key", "", "");
  store.state("topic").put(std::array{StateEntry{"key"}});

  EXPECT_EQ(store.forget_everything().authors, 3);

  for (const char* table :
       {"contents", "snapshots", "files", "authors", "pushes", "answers", "decisions", "jobs", "state", "derived"}) {
    EXPECT_EQ(count_rows(table), 0) << table;
  }
  EXPECT_FALSE(on_disk(stored_form(answer_file("s02"))));
  EXPECT_EQ(store.decisions().last_number(), 1);
  EXPECT_EQ(daemon.check(push_by("cyd", answer_file("s02"))).view.verdict(), Verdict::clear);
}

}  // namespace
}  // namespace twinprint::test
