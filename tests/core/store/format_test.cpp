#include <array>
#include <cstdlib>

#include "core/store/sqlite/schema.hpp"
#include "tests/core/store/store_fixture.hpp"

namespace twinprint::test {
namespace {

/// Puts something of every kind into a store, with every word of the format.
void write_a_bit_of_everything(const std::filesystem::path& file) {
  Checker checker(file, {.policy = Policy::reject, .reject_threshold = 0});
  record_one(checker, reference_push({"hw1", Standing::starter}, {{"given.c", "int given;\n"}}));
  record_one(checker, reference_push({"2025/zed", Standing::archive, {"zed"}}, answer_file("s01")));

  Push swept = received_at(at_hour(2), push_by("ann", answer_file("s02")));
  swept.source = PushSource::sweep;
  swept.undated = true;
  swept.refs[0].claimed = at_hour(1);
  swept.refs[0].tree.skipped = {{"lib", Skipped::Reason::not_held, "a submodule"}};
  swept.refs[0].tree.skipped.push_back({"vendor", Skipped::Reason::excluded, "dependencies", true});
  swept.refs[0].tree.borrowed = {{"vendor/theirs.c", "int theirs;\n"}};
  record_one(checker, swept);

  Push refused = received_at(at_hour(3), push_by("bob", answer_file("s06"), "refused", Fate::pending));
  refused.pusher = "bob";
  refused.repository = "/git/hw1-bob.git";
  checker.check(refused);
  record_one(checker, received_at(at_hour(4), push_by("bob", answer_file("s04"), "pending", Fate::pending)));

  Push team = received_at(at_hour(5), push_by("team", answer_file("s03")));
  team.author.people = {"cyd", "dan"};
  team.source = PushSource::action;
  checker.check(team);
  checker.settle({.author = team.author,
                  .source = PushSource::webhook,
                  .received = at_hour(6),
                  .refs = {{.ref = "refs/heads/main", .still_reaches = [](std::string_view) { return false; }}}});

  checker.decide("ann", "team", {.state = Review::State::allowed});
  for (const Review::State state : {Review::State::confirmed, Review::State::open, Review::State::dismissed}) {
    checker.decide("ann", "bob", {.state = state, .note = "a note", .reviewer = "tutor"});
  }
  for (const char* text : {"int kept[2] = {1, 2};\n", "int dropped[2] = {3, 4};\n"}) {
    checker.store().allowed_code().add({.name = "a.c:1-1", .allowed = {"tutor", "a note", at_hour(7)}}, "c", text);
  }
  checker.store().allowed_code().take_back(2, {"lecturer", "another", at_hour(8)});
  checker.store().queue("samples").put("key", "ann", "payload");
  checker.store().state("samples").put(std::array{StateEntry{"key", "value", "ann", "bob"}});
}

std::vector<std::string> pushes_in_brief(const PushLog& pushes) {
  std::vector<std::string> lines;
  for (std::int64_t number = 1; const std::optional<PushRecord> push = pushes.find(number); ++number) {
    lines.push_back(fmt::format("{} {} {} {} {}", word_for(push->author.standing), push->author.name,
                                word_for(push->source), word_for(push->origin.fate),
                                push->origin.received ? format_time(*push->origin.received) : "undated"));
  }
  return lines;
}

void expect_the_facts(const Store& store) {
  EXPECT_THAT(store.check_integrity(), IsEmpty());
  EXPECT_THAT(pushes_in_brief(store.pushes()),
              ElementsAre("starter hw1 setup landed undated", "archive 2025/zed setup landed undated",
                          "student ann sweep landed undated", "student bob hook refused 2026-03-01T03:00:00Z",
                          "student bob hook pending 2026-03-01T04:00:00Z",
                          "student team action overwritten 2026-03-01T05:00:00Z",
                          "student team webhook landed 2026-03-01T06:00:00Z"));
  EXPECT_EQ(store.pushes().of("ann").at(0).origin.claimed, at_hour(1));
  EXPECT_THAT(store.pushes().of("team").at(0).author.people, ElementsAre("cyd", "dan"));
  const StudentView told = store.pushes().answers(store.pushes().of("bob").at(0).origin.push).at(0).view;
  EXPECT_EQ(told.verdict(), Verdict::refused);
  EXPECT_EQ(told.lines().at(0).path, "calc.c");
  EXPECT_EQ(store.library()->source(ContentId::of("int given;\n")), "int given;\n");
  EXPECT_THAT(store.decisions().after(0), SizeIs(4));
  EXPECT_EQ(store.queue("samples").pending().at(0).payload, "payload");
  EXPECT_EQ(store.state("samples").get("key"), "value");
}

/// What format 3 added.
void expect_the_borrowed_code(const Store& store) {
  const auto is_anns = [](const PushRecord& push) { return push.author.name == "ann"; };
  const Snapshot swept = *store.pushes().since({}, is_anns).versions.at(0).snapshot;
  EXPECT_EQ(store.library()->source(swept.borrowed.at(0).key.content), "int theirs;\n");
  EXPECT_TRUE(swept.skipped.at(1).borrowed);
  EXPECT_EQ(store.allowed_code().all().at(1).taken_back.value().time, at_hour(8));
  ASSERT_THAT(store.allowed_code().documents(), SizeIs(1));
  EXPECT_THAT(store.allowed_code().documents()[0].source.text, HasSubstr("kept"));
}

/// The dismissed code comes again: it must be found, and known for the code that was dismissed.
void expect_the_dismissal_to_hold(Checker& checker) {
  const Finding before = checker.reporter()->compare("ann", "bob").value();
  const SnapshotFile& copied = before.b.files.at(0);
  const Files files{{copied.path, checker.store().library()->source(copied.key.content)}};
  EXPECT_EQ(checker.check(push_by("bob", files, "again")).view.verdict(), Verdict::clear);
  EXPECT_EQ(checker.reporter()->report({}).findings.at(0).review.state, Review::State::dismissed);
  EXPECT_EQ(checker.check(push_by("eve", files)).view.verdict(), Verdict::similar);
}

std::string tables_of(const std::filesystem::path& file) {
  Connection connection(file);
  Rows rows = connection.query("SELECT group_concat(sql, ';') FROM (SELECT sql FROM sqlite_schema ORDER BY name)");
  return rows.next() ? rows.text(0) : "";
}

using FormatTest = StoreTest;

// With TWINPRINT_KEEP_STORE=FILE this makes the sample of a new format.
TEST_F(FormatTest, ANewStoreKeepsEverything) {
  write_a_bit_of_everything(file);
  Checker checker(file, {});
  if (const char* sample = std::getenv("TWINPRINT_KEEP_STORE")) {
    checker.store().back_up(sample);
  }
  expect_the_facts(checker.store());
  expect_the_borrowed_code(checker.store());
  expect_the_dismissal_to_hold(checker);
}

TEST_F(FormatTest, EveryTableIsInTheManual) {
  const Store store(file);
  const std::string manual = read_file(source_path("docs/store.md"));
  Connection connection(file);
  int tables = 0;
  for (Rows rows = connection.query("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'");
       rows.next(); ++tables) {
    EXPECT_TRUE(manual.find('`' + rows.text(0) + '`') != std::string::npos) << rows.text(0);
  }
  EXPECT_GT(tables, 0);
}

// The samples are never made again. If this fails, the change breaks stores that courses have: add a migration.
TEST_F(FormatTest, AStoreOfEveryReleasedFormatOpensAndWorks) {
  const Store fresh(file);
  for (std::int64_t format = 1; format <= store_format(); ++format) {
    const std::string name = fmt::format("format-{}.sqlite", format);
    SCOPED_TRACE(name);
    write_file(folder / name, read_file(source_path("tests/core/store/samples") / name));
    Checker checker(folder / name, {}, Store::Opening::existing);
    expect_the_facts(checker.store());
    EXPECT_EQ(checker.store().pushes().warnings().contains({"bob", "ann"}), format >= 2);
    if (format >= 3) {
      expect_the_borrowed_code(checker.store());
    }
    expect_the_dismissal_to_hold(checker);
    EXPECT_EQ(tables_of(folder / name), tables_of(file));
  }
}

}  // namespace
}  // namespace twinprint::test
