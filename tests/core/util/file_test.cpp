#include "core/util/file.hpp"

#include <gtest/gtest.h>

#include "core/util/error.hpp"

namespace twinprint::test {

using std::filesystem::perms;

TEST(File, IsReplacedWithItsPermissionsAndNoDraftStays) {
  const TempDir root;
  replace_file(root / "a", "old and longer", perms::all);
  replace_file(root / "a", "new", perms::owner_read);
  EXPECT_EQ(read_file(root / "a"), "new");
  EXPECT_EQ(std::filesystem::status(root / "a").permissions(), perms::owner_read);

  std::filesystem::create_directory(root / "folder");
  EXPECT_THROW(replace_file(root / "folder", "new", perms::all), Error);
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(root.path()), {}), 2);
}

TEST(File, OnlyTheMissingFoldersAreMadePrivate) {
  const TempDir root;
  const auto permissions_of = [&](const char* name) { return std::filesystem::status(root / name).permissions(); };
  std::filesystem::permissions(root.path(), perms::all);
  EXPECT_FALSE(make_private_folders(root / "a/b/"));
  EXPECT_FALSE(make_private_folders(root / "a/b"));
  EXPECT_EQ(permissions_of("."), perms::all);
  EXPECT_EQ(permissions_of("a") & perms::all, perms::owner_all);
  EXPECT_EQ(permissions_of("a/b") & perms::all, perms::owner_all);

  replace_file(root / "file", "", perms::all);
  EXPECT_EQ(make_private_folders(root / "file"), std::errc::not_a_directory);
  EXPECT_EQ(make_private_folders(root / "file/a"), std::errc::not_a_directory);
}

}  // namespace twinprint::test
