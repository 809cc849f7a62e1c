#pragma once

#include <string>
#include <vector>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/intake/entries.hpp"
#include "core/util/file.hpp"
#include "tests/support/hand_ins.hpp"

namespace twinprint::test {

/// Lists classes from files that the test makes.
class ClassListing : public testing::Test {
 protected:
  /// Files with these paths, each with other code.
  static Files files_named(const std::vector<std::string>& paths) {
    Files files;
    for (const std::string& path : paths) {
      files.emplace(path, fmt::format("int file_{};\n", files.size()));
    }
    return files;
  }

  /// Each entry as "name: a.c b.c | a.c", with a bar between its versions.
  static std::vector<std::string> described(const Listing& listing) {
    std::vector<std::string> lines;
    for (const Entry& entry : listing.entries) {
      std::vector<std::string> versions;
      entry.read([&](const RawTree& tree, const Origin& /*origin*/) {
        versions.emplace_back();
        for (const RawFile& file : tree.files) {
          versions.back() += " " + file.path;
        }
      });
      lines.push_back(fmt::format("{}:{}", entry.name, fmt::join(versions, " |")));
    }
    return lines;
  }

  /// As a folder. It must give the same as a zip, and as a zip with a folder around it all.
  std::vector<std::string> listed(const Files& files, std::string_view layout = {}) {
    const TempDir folder;
    Files wrapped;
    for (const auto& [path, content] : files) {
      wrapped["Task 1/" + path] = content;
    }
    write_files(folder / "class", files);
    write_files(folder.path(), {{"class.zip", pack(files)}, {"wrapped.zip", pack(wrapped)}});
    const auto list = [&](const char* name) { return list_submissions(std::vector{folder / name}, options, layout); };
    const Listing listing = list("class");
    notes = listing.notes;
    doubts = listing.doubts;
    std::vector<std::string> lines = described(listing);
    EXPECT_EQ(described(list("class.zip")), lines);
    EXPECT_EQ(described(list("wrapped.zip")), lines);
    return lines;
  }

  ReadOptions options;
  std::vector<std::string> notes;
  std::vector<std::string> doubts;
};

}  // namespace twinprint::test
