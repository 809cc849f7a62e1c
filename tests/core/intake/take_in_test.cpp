#include "core/intake/take_in.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>

#include <gmock/gmock.h>

#include "core/intake/parse_time.hpp"
#include "core/util/parallel.hpp"
#include "tests/support/hand_ins.hpp"
#include "tests/support/text.hpp"

namespace twinprint {
namespace {

using test::reasons_in;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;

/// Counts the documents that were parsed.
class CountingLibrary final : public Library {
 public:
  bool contains(const DocumentKey& key) const override { return m_held->contains(key); }
  void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) override {
    ++added;
    m_held->add(key, bytes, std::move(document));
  }
  std::shared_ptr<const Document> document(const DocumentKey& key) const override { return m_held->document(key); }
  std::string derived(const DocumentKey& key, std::string_view scheme,
                      const std::function<std::string(const Document&)>& derive) override {
    return m_held->derived(key, scheme, derive);
  }

  std::atomic<int> added = 0;

 private:
  std::shared_ptr<Library> m_held = make_memory_library();
};

std::string notebook_with(const std::string& kernel, const std::string& code, const std::string& output = "") {
  return fmt::format(R"({{"metadata": {{"kernelspec": {{"language": "{}"}}}}, "cells": [{{"cell_type": "markdown"}},
                         {{"cell_type": "code", "source": "{}", "outputs": ["{}"]}}]}})",
                     kernel, code, output);
}

class TakeIn : public testing::Test {
 protected:
  Snapshot take(const test::Files& files, const ReadOptions& options = {}) {
    RawTree tree;
    for (const auto& [path, bytes] : files) {
      tree.files.push_back({.path = path, .bytes = bytes});
    }
    return take_in(tree, options, library);
  }

  static std::vector<std::string> languages_in(const Snapshot& snapshot) {
    std::vector<std::string> names;
    names.reserve(snapshot.files.size());
    for (const SnapshotFile& file : snapshot.files) {
      names.push_back(file.key.language);
    }
    return names;
  }

  CountingLibrary library;
};

TEST_F(TakeIn, ChoosesALanguageForEachFile) {
  const Snapshot snapshot = take({{"A.JAVA", "class A {}"},
                                  {"B.java.txt", "class B {}"},
                                  {"c.cc", "int c;"},
                                  {"d.ipynb", notebook_with("C++17", "int d;")},
                                  {"e.ipynb", notebook_with("", "e = 1")},
                                  {"run", test::saved_as("#!/usr/bin/env python3\nx = 1\n", "UTF-16LE")}});
  EXPECT_THAT(languages_in(snapshot), ElementsAre("java", "java", "cpp", "cpp", "python", "python"));
}

TEST_F(TakeIn, ObeysAForcedLanguage) {
  EXPECT_THAT(languages_in(take({{"answer.txt", "class A {}"}}, {.language = "Java"})), ElementsAre("java"));
  EXPECT_THROW(take({}, {.language = "klingon"}), Error);
}

TEST_F(TakeIn, GoesOnPastBadFiles) {
  const std::string binary(100, '\1');
  const Snapshot snapshot = take({{"binary.c", binary},
                                  {"blank.c", " \r\n"},
                                  {"cut.ipynb", "{\"cells\": ["},
                                  {"good.c", "int good;"},
                                  {"program", binary}});
  EXPECT_THAT(languages_in(snapshot), ElementsAre("c"));
  EXPECT_THAT(reasons_in(snapshot.skipped),
              ElementsAre("binary.c: unreadable", "blank.c: empty", "cut.ipynb: unreadable", "program: not_source"));
}

TEST_F(TakeIn, SaysSoWhenThereIsNothingToCompare) {
  EXPECT_THAT(take({}).skipped.at(0).message, HasSubstr("no files"));
  const Snapshot blank = take({{"blank.c", ""}});
  EXPECT_THAT(reasons_in(blank.skipped), ElementsAre(": empty", "blank.c: empty"));
  EXPECT_TRUE(needs_attention(blank.skipped.at(0)));
}

TEST_F(TakeIn, LimitsANotebooksCodeButNotItsOutput) {
  const std::string padding(200, 'x');
  const Snapshot snapshot =
      take({{"code.ipynb", notebook_with("python", padding)}, {"plots.ipynb", notebook_with("python", "x", padding)}},
           {.limits = {.file_bytes = 100}});
  EXPECT_THAT(reasons_in(snapshot.skipped), ElementsAre("code.ipynb: over_limit"));
}

TEST_F(TakeIn, ParsesOnlyWhatTheLibraryLacks) {
  take({{"a.c", "int a;"}, {"copy.c", "int a;"}});
  EXPECT_EQ(library.added, 1);
  take({{"moved/a.c", "int a;"}, {"b.c", "int b;"}});
  EXPECT_EQ(library.added, 2);
}

TEST_F(TakeIn, ParsesEqualContentOnceAcrossThreads) {
  Intake intake({}, library);
  const RawTree tree{.files = {{.path = "a.c", .bytes = test::repeated("int a;\n", 5000)}}};
  parallel_for(16, [&](std::size_t /*index*/) { EXPECT_EQ(intake.take_in(tree).files.size(), 1); });
  EXPECT_EQ(library.added, 1);
}

TEST_F(TakeIn, NamesEachFileThatOutlastsItsShareOfTheTime) {
  test::Files files{{"quick.c", "int a;"}};
  for (int number = 0; number < 40; ++number) {
    files[fmt::format("{}.c", number)] = test::repeated(fmt::format("x = f({}) + 2; ", number), 20'000);
  }
  const Snapshot snapshot = take(files, {.limits = {.parse_milliseconds = 1}});
  EXPECT_THAT(snapshot.files, ElementsAre(Field(&SnapshotFile::path, "quick.c")));
  EXPECT_EQ(snapshot.skipped.size(), 40);
  EXPECT_THAT(snapshot.skipped,
              testing::Each(Field(&Skipped::message, testing::ContainsRegex("its share.*parse_milliseconds"))));
}

TEST_F(TakeIn, TriesASlowFileAgainWhereItHasMoreTime) {
  const RawFile slow{.path = "slow.c", .bytes = test::repeated("x = f(1) + 2; ", 20'000)};
  Intake intake({.limits = {.parse_milliseconds = 1}}, library);
  EXPECT_THAT(intake.take_in({.files = std::vector(40, slow)}).skipped.back().message, HasSubstr("its share"));
  EXPECT_THAT(intake.take_in({.files = {slow}}).skipped.back().message, HasSubstr("takes too long"));
}

TEST(ParseTime, IsWholeForFewFilesAndBoundedForMany) {
  std::vector<RawFile> files(15);
  files.push_back({.bytes = std::string(1000, 'x')});
  EXPECT_EQ(parse_time_shares(files), std::vector(16, 1.0));

  files.resize(5000, {.bytes = "x"});
  const std::vector<double> shares = parse_time_shares(files);
  EXPECT_LE(std::accumulate(shares.begin(), shares.end(), 0.0), k_parse_limits_per_submission);
  EXPECT_GT(std::ranges::min(shares), 0);
  EXPECT_EQ(shares[15], 1);
}

TEST_F(TakeIn, MakesTheSameDocumentAgainFromItsBytes) {
  const std::string bytes = test::saved_as(notebook_with("python", "a = 1\\nb = 2"), "UTF-16BE");
  const DocumentKey key = take({{"work.ipynb", bytes}}).files.at(0).key;
  const Document again = std::get<Document>(remake_document(bytes, key));
  EXPECT_EQ(again, *library.document(key));
  EXPECT_EQ(again.position_of(again.tokens.back().begin), (Position{.cell = 2, .line = 2, .column = 5}));
}

}  // namespace
}  // namespace twinprint
