#pragma once

#include <filesystem>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/store/sqlite/sqlite.hpp"
#include "core/util/file.hpp"
#include "tests/support/sample_pushes.hpp"

namespace twinprint::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::SizeIs;

/// A path for a store, which no test has to share.
class StoreTest : public testing::Test {
 protected:
  /// Leaves a closed store in which bob has copied from ann, and cyd is honest.
  void fill() const {
    Checker checker(file, {});
    checker.check(push_by("ann", answer_file("s02")));
    checker.check(push_by("cyd", answer_file("s03")));
    checker.check(push_by("bob", answer_file("s06")));
  }

  void run_sql(const std::string& sql) const { Connection(file).script(sql); }
  std::int64_t count_rows(const std::string& table) const {
    return Connection(file).number("SELECT count(*) FROM " + table);
  }

  TempDir folder;
  std::filesystem::path file = folder / "state/hw1.sqlite";
};

}  // namespace twinprint::test
