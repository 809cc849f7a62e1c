#include <array>
#include <random>

#include "core/check/selection.hpp"
#include "core/store/documents/document_cache.hpp"
#include "core/store/documents/packing.hpp"
#include "tests/core/store/store_fixture.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

class LibraryTest : public StoreTest {
 protected:
  void SetUp() override { fill(); }

  /// Opens the store anew, expects the usual finding, and gives the number of files that this parsed.
  std::uint64_t parses_for_a_report() const {
    const Checker checker(file, {});
    EXPECT_THAT(flagged_pairs_of(checker.reporter()->report({})), ElementsAre("ann bob"));
    return checker.store().library()->parses();
  }

  std::string source = answer_file("s02").at("calc.c");
  DocumentKey key{ContentId::of(source), "c"};
};

TEST_F(LibraryTest, ARestartParsesNothing) { EXPECT_EQ(parses_for_a_report(), 0); }

TEST_F(LibraryTest, RebuildsWhatIsMissingStaleOrDamagedOnce) {
  for (const char* sql : {"DELETE FROM derived", "UPDATE derived SET parser = 'older'",
                          "UPDATE derived SET bytes = substr(bytes, 1, length(bytes) - 1)",
                          "UPDATE derived SET bytes = zeroblob(length(bytes))"}) {
    SCOPED_TRACE(sql);
    run_sql(sql);
    EXPECT_EQ(parses_for_a_report(), 3);
    EXPECT_EQ(parses_for_a_report(), 0);
  }
}

TEST_F(LibraryTest, NewFingerprintsNeedNoParse) {
  run_sql("DELETE FROM derived WHERE scheme <> 'document'");
  EXPECT_EQ(parses_for_a_report(), 0);
}

TEST_F(LibraryTest, DerivesOnceForEachScheme) {
  int made = 0;
  const auto derive = [&](const Document& /*document*/) { return std::to_string(++made); };
  {
    const Store store(file);
    EXPECT_EQ(store.library()->derived(key, "one", derive), "1");
    EXPECT_EQ(store.library()->derived(key, "one", derive), "1");
    EXPECT_EQ(store.library()->derived(key, "two", derive), "2");
  }
  EXPECT_EQ(Store(file).library()->derived(key, "one", derive), "1");
}

TEST_F(LibraryTest, OldSchemesDoNotPileUp) {
  const Store store(file);
  for (int scheme = 0; scheme < 50; ++scheme) {
    store.library()->derived(key, std::to_string(scheme), [](const Document& /*document*/) { return "record"; });
    store.library()->save_derived();
  }
  EXPECT_LT(count_rows("derived"), 20);
  EXPECT_TRUE(store.library()->contains(key));
}

TEST_F(LibraryTest, GivesBackTheBytesAsHandedIn) {
  const std::string odd("\xff\xfei\0n\0t\0 \0x\0;\0\r\0\n\0", 18);
  Checker checker(file, {});
  record_one(checker, push_by("dan", {{"caf\xe9\n.c", odd}}));
  EXPECT_EQ(Store(file).library()->source(ContentId::of(odd)), odd);
  EXPECT_EQ(Store(file).pushes().since({}).versions.back().snapshot->files.at(0).path, "caf\xe9\n.c");
}

TEST_F(LibraryTest, NoticesASourceThatIsAnotherFiles) {
  run_sql("UPDATE contents SET bytes = (SELECT bytes FROM contents ORDER BY rowid DESC)");
  EXPECT_THAT([&] { Store(file).library()->source(key.content); }, fails_saying("is not as it was handed in"));
}

TEST_F(LibraryTest, WhatTheGrammarRefusesIsTokenized) {
  const std::string deep = "let a = 1\n" + repeated("(*\n", 200'000);
  const DocumentKey deep_key{ContentId::of(deep), "ocaml"};
  Store(file).library()->add(deep_key, deep, std::make_shared<const Document>());
  run_sql("DELETE FROM derived");
  const Store store(file);
  EXPECT_EQ(store.library()->document(deep_key)->tokens.size(), 4);
  store.allowed_code().add({.name = "deep"}, "ocaml", deep);
  EXPECT_EQ(store.allowed_code().documents().at(0).tokens.size(), 4);
}

TEST_F(LibraryTest, TheContentGivesAStoredFileTodaysLanguageOnce) {
  const std::string notebook = R"({"cells": [{"cell_type": "code", "source": "puts 1"}], "nbformat": 4,
                                   "metadata": {"kernelspec": {"language": "ruby"}}})";
  const std::vector<std::array<std::string, 4>> cases{
      {"a.pl", "p(X) :- q(X).\nq(a).\n", "generic", "prolog"},
      {"run", "#!/usr/bin/env ruby\nputs 1\n", "generic", "ruby"},
      {"a.m", "#import <Foundation/Foundation.h>\n@interface A : NSObject\n@end\n", "matlab", "objc"},
      {"b.m", "x = zeros(3);\n", "matlab", "matlab"},
      {"a.ipynb", notebook, "python", "ruby"}};
  for (const auto& [path, bytes, stored, today] : cases) {
    {
      Checker released(file, {.read = {.language = stored}});
      record_one(released, push_by("dan", {{path, bytes}}, path));
    }
    const auto language = [&] {
      return versions_to_compare(Store(file), {}, {}).versions.back().snapshot->files.at(0).key.language;
    };
    EXPECT_EQ(language(), today) << path;
    run_sql("UPDATE contents SET bytes = x'00'");
    EXPECT_EQ(language(), today) << path;
  }
}

TEST(PackingTest, RoundTripsAndRefusesWhatIsCutShort) {
  std::mt19937 random(1);
  for (const std::size_t size : {0U, 1U, 1000U, 1U << 20U, 3U << 20U}) {
    std::string bytes(size, '\0');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random() % 4); });
    const std::string frame = pack(bytes);
    EXPECT_TRUE(unpack(frame) == bytes) << size;
    EXPECT_FALSE(unpack(frame.substr(0, frame.size() - 1))) << size;
    EXPECT_FALSE(unpack(frame + "x")) << size;
  }
  EXPECT_FALSE(unpack(""));
  EXPECT_FALSE(unpack("not a frame at all"));
}

TEST(DocumentCacheTest, DropsTheLeastRecentlyUsed) {
  const auto document = std::make_shared<const Document>(Document{.source = {std::string(10'000, 'x')}});
  const auto key = [](const char* name) { return DocumentKey{ContentId::of(name), "c"}; };
  DocumentCache cache(25'000);
  cache.put(key("a"), document);
  cache.put(key("b"), document);
  cache.find(key("a"));
  cache.put(key("c"), document);
  EXPECT_EQ(cache.find(key("a")), document);
  EXPECT_EQ(cache.find(key("b")), nullptr);
  EXPECT_EQ(cache.find(key("c")), document);
}

}  // namespace
}  // namespace twinprint::test
