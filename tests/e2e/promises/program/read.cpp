#include "core/intake/read.hpp"

#include <algorithm>

#include "checks.hpp"

namespace promised {
namespace {

void use_limits() {
  const Limits limits{.file_bytes = 1,
                      .notebook_bytes = 2,
                      .submission_bytes = 3,
                      .submission_files = 4,
                      .tree_depth = 5,
                      .tree_entries = 6,
                      .archive_bytes = 7,
                      .archive_nesting = 8,
                      .syntax_depth = 9,
                      .parse_milliseconds = 10};
  EXPECT(limits == Limits{1, 2, 3, 4, 5, 6, 7, 8, 9, 10});

  EXPECT(starts_with_fields(&LimitSpec::name, &LimitSpec::member, &LimitSpec::help));
  const std::span<const LimitSpec> specs = limit_specs();
  EXPECT(specs.size() >= 10);
  for (const LimitSpec& spec : specs) {
    Limits changed;
    set_limit(changed, spec.name, "3K");
    EXPECT(changed.*spec.member == 3072 && !spec.help.empty());
    EXPECT_ERROR(set_limit(changed, spec.name, "many"));
  }
  EXPECT(parse_amount("8M") == 8U << 20U && !parse_amount("many"));
  EXPECT(past_limit("it is too large", limits, &Limits::file_bytes).reason == Skipped::Reason::over_limit);
}

void use_skipped() {
  using enum Skipped::Reason;
  static_assert(ascend(excluded, not_source, not_held, empty, unreadable, over_limit, generated));
  EXPECT(starts_with_fields(&Skipped::path, &Skipped::reason, &Skipped::message));
  const std::pair<Skipped::Reason, std::string_view> names[]{
      {excluded, "excluded"},     {not_source, "not_source"}, {not_held, "not_held"},  {empty, "empty"},
      {unreadable, "unreadable"}, {over_limit, "over_limit"}, {generated, "generated"}};
  for (const auto& [reason, name] : names) {
    EXPECT(reason_name(reason) == name && reason_named(name) == reason);
  }
  const Skipped skipped{.path = "calc.c", .reason = over_limit, .message = "too large"};
  EXPECT(needs_attention(skipped) && skipped != Skipped{});
}

void read_a_folder() {
  const ReadOptions options{
      .limits = {}, .include = {"vendor"}, .exclude = {"main.c"}, .only = {"*.c"}, .language = "c"};
  EXPECT(options != ReadOptions{});
  std::vector<RawTree> trees;
  const VersionVisitor keep = [&](RawTree tree, const Origin& /*origin*/) { trees.push_back(std::move(tree)); };
  read_path("course/starter", options, History::head, keep);
  EXPECT(trees.size() == 1 && !trees[0].lacks_objects);
  EXPECT(trees[0].files == std::vector<RawFile>{{.path = "calc.c", .bytes = read_file("course/starter/calc.c")}});
  EXPECT(std::ranges::count(trees[0].skipped, "main.c", &Skipped::path) == 1);
  EXPECT_ERROR(read_path("absent", options, History::head, keep));

  EXPECT(names_a_folder("course/starter") && !names_a_folder("course/starter/calc.c"));
  EXPECT_ERROR(names_a_folder("absent"));
}

void read_a_history() {
  std::vector<Origin> origins;
  const auto keep = [&](const RawTree& /*tree*/, Origin origin) { origins.push_back(std::move(origin)); };
  read_path("repository", {}, History::all, keep);
  read_path("repository", {}, History::head, keep);
  EXPECT(origins.size() == 3 && origins[0].commit != origins[1].commit && origins[1].commit == origins[2].commit);
  EXPECT(origins[2].ref == "refs/heads/main" && origins[2].claimed && !origins[2].received);
}

}  // namespace

void use_read() {
  EXPECT(starts_with_fields(&ReadOptions::limits, &ReadOptions::include, &ReadOptions::exclude, &ReadOptions::only,
                            &ReadOptions::language));
  EXPECT(starts_with_fields(&RawFile::path, &RawFile::bytes));
  EXPECT(starts_with_fields(&RawTree::files, &RawTree::skipped, &RawTree::lacks_objects));
  use_limits();
  use_skipped();
  read_a_folder();
  read_a_history();
}

}  // namespace promised
