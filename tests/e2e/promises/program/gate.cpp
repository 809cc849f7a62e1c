#include <algorithm>

#include <fcntl.h>

#include "checks.hpp"
#include "core/intake/read.hpp"

namespace promised {
namespace {

OfferedFile offered(const std::string& path, const std::string& on_disk) {
  return {.path = path,
          .load = [on_disk](std::uint64_t /*most*/) { return std::optional(read_file(on_disk)); },
          .open = [on_disk] { return Descriptor(::open(on_disk.c_str(), O_RDONLY)); }};
}

void walk_by_hand() {
  const ReadOptions options{.exclude = {"notes"}};
  Gate gate = make_gate(options);
  EXPECT(gate.count_entry("calc.c") && gate.count_listing(100) && gate.count_unpacked(100) && gate.may_unpack());
  EXPECT(gate.admits("calc.c", PathFilter::Kind::file) && gate.admits("more.tar", PathFilter::Kind::archive));
  EXPECT(!gate.admits("notes", PathFilter::Kind::folder));
  gate.offer(offered("calc.c", "course/starter/calc.c"));
  gate.offer_archive(offered("more", "starter.tar"));
  gate.offer_not_held("link.c", "a symbolic link");
  gate.skip("lost.c", Skipped::Reason::unreadable, "it is lost");

  const RawTree tree = std::move(gate).finish();
  EXPECT(tree.files.size() == 2 && tree.files[0].path == "calc.c" && tree.files[1].path == "more/calc.c");
  EXPECT(std::ranges::count(tree.skipped, Skipped::Reason::not_held, &Skipped::reason) == 1);
  EXPECT(std::ranges::count(tree.skipped, "lost.c", &Skipped::path) == 1);
}

void choose_names() {
  const ReadOptions options{.include = {"vendor"}, .exclude = {"notes"}};
  const Gate::NameTest is_header = [](std::string_view path) { return path.ends_with(".h"); };
  Gate gate(options, is_header);
  gate.offer(offered("calc.c", "course/starter/calc.c"));
  gate.offer(offered("calc.h", "course/starter/calc.h"));
  const RawTree tree = std::move(gate).finish();
  EXPECT(tree.files.size() == 1 && tree.files[0].path == "calc.h");

  const PathFilter filter(options);
  EXPECT(filter.exclusion("notes/a.c", PathFilter::Kind::file).value().path == "notes");
  EXPECT(filter.is_included("vendor/a.c"));
}

void use_files() {
  EXPECT(!make_private_folders("made/here"));
  replace_file("made/here/file", "text", std::filesystem::perms::owner_read);
  EXPECT(read_file("made/here/file") == "text");
  EXPECT_ERROR(read_file("absent"));
  EXPECT(!system_error_text().empty());

  Descriptor none;
  EXPECT(!none && none.get() < 0);
  none = offered("file", "made/here/file").open();
  const Descriptor moved(std::move(none));
  EXPECT(moved && moved.get() >= 0);
}

}  // namespace

void use_gate() {
  EXPECT(starts_with_fields(&OfferedFile::path, &OfferedFile::load, &OfferedFile::open));
  walk_by_hand();
  choose_names();
  use_files();
}

}  // namespace promised
