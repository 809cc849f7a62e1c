// samples/ruby-tokenized.sqlite was made by the release that read Ruby with the generic tokenizer. Ann pushed
// stock.rb and invoice.rb, then Bob pushed stock.rb, and staff dismissed the pair.

#include <algorithm>

#include "tests/core/check/checker_fixture.hpp"

namespace twinprint::test {
namespace {

std::string ruby_sample(const std::string& name) { return read_file(source_path("tests/core/check/samples") / name); }

class StaleDismissal : public testing::Test {
 protected:
  std::filesystem::path copy_of_the_store() const {
    write_file(folder / "hw1.sqlite", ruby_sample("ruby-tokenized.sqlite"));
    return folder / "hw1.sqlite";
  }
  Verdict pushes(const std::string& student, const Files& files) {
    return checker.check(push_by(student, files, "2", Fate::pending)).view.verdict();
  }
  Review::State state_in_report() const { return checker.reporter()->compare("ann", "bob").value().review.state; }

  TempDir folder;
  Checker checker{copy_of_the_store(), {.assignment = "hw1", .policy = Policy::reject, .reject_threshold = 0}};
  Files stock = {{"stock.rb", ruby_sample("stock.rb") + "# Edited.\n"}};
};

TEST_F(StaleDismissal, HoldsThoughTheFilesGiveOtherTokens) {
  EXPECT_EQ(pushes("bob", stock), Verdict::clear);
  EXPECT_EQ(state_in_report(), Review::State::dismissed);
  EXPECT_EQ(checker.reporter()->report({}).flagged_pairs, 0);

  // Its own hashes would not have held.
  const Finding finding = checker.compare("ann", "bob").value();
  const std::vector<std::uint64_t> stored = checker.store().decisions().on("ann", "bob").at(0).matched_code;
  EXPECT_TRUE(finding.flagged);
  EXPECT_GT(std::ranges::count_if(finding.matched_code,
                                  [&](std::uint64_t hash) { return !std::ranges::binary_search(stored, hash); }),
            50);
}

TEST_F(StaleDismissal, GivesWayToCodeThatOnlyTheOtherHadAtTheTime) {
  EXPECT_EQ(pushes("bob", joined(stock, {{"invoice.rb", ruby_sample("invoice.rb")}})), Verdict::refused);
  EXPECT_EQ(state_in_report(), Review::State::reopened);
}

TEST_F(StaleDismissal, StoredFilesAreReadWithTheGrammarToo) {
  EXPECT_EQ(pushes("cat", stock), Verdict::refused);
  const Finding finding = checker.compare("cat", "bob").value();
  EXPECT_EQ(finding.matches.at(0).b.key.language, "ruby");
  EXPECT_GT(finding.score, 0.9);
}

}  // namespace
}  // namespace twinprint::test
