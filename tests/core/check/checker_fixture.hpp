#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/util/file.hpp"
#include "tests/support/sample_pushes.hpp"

namespace twinprint::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;

/// One store, with a checker that warns and one that rejects whatever is flagged.
/// They share nothing else, as two processes would not.
class CheckerTest : public testing::Test {
 protected:
  Verdict verdict_on(const Push& push) { return checker.check(push).view.verdict(); }
  std::vector<std::string> flagged(const ReportScope& options = {}) const {
    return flagged_pairs_of(checker.reporter(options)->report({}));
  }
  /// Of the student's pushes, oldest first.
  std::vector<std::string_view> fates_of(std::string_view student) const {
    std::vector<std::string_view> fates;
    for (const PushRecord& push : pushes.of(student)) {
      fates.push_back(word_for(push.origin.fate));
    }
    return fates;
  }

  TempDir folder;
  std::filesystem::path file = folder / "hw1.sqlite";
  Checker checker{file, {.assignment = "hw1"}};
  Checker strict{file, {.assignment = "hw1", .policy = Policy::reject, .reject_threshold = 0}};
  PushLog pushes = checker.store().pushes();

  Files original = answer_file("s02");
  Files copy = answer_file("s06", "mine.c");
  Files honest = answer_file("s03");
};

}  // namespace twinprint::test
