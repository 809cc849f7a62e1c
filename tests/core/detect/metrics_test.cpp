// The figures of `syntax`, `runs` and `tiling`, on code small enough to count by hand.

#include <gmock/gmock.h>

#include "tests/core/detect/submission.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using testing::ElementsAre;

TEST(Syntax, CountsFingerprintsAsDolosDoes) {
  // a is ( module ( expression_statement ( identifier ) ) ): 9 tokens, so 7 fingerprints. b has a second statement,
  // with an integer: 15 tokens and 13 fingerprints. All of a's occur in b, and 8 of b's in a; the first 6 are in a row.
  const Comparison found = compare_texts({"syntax", {{"k", 3}, {"w", 1}}}, "python", "x\n", "y\n1\n");
  EXPECT_THAT(found.metrics,
              ElementsAre(Metric{"similarity", 15.0 / 20}, Metric{"total_overlap", 15}, Metric{"longest_fragment", 6}));
}

TEST(Runs, GivesOneSidedPercentages) {
  // As SIM counts them, each statement has 10 tokens: `+=` is two, and `;` none.
  const std::string shared = "a += f(b, -1);";
  const Comparison found = compare_texts({"runs", {{"min-run", 8}}}, "c", shared, shared + "*p = !q - ~r * s;");
  EXPECT_THAT(found.metrics, ElementsAre(Metric{"percent_a", 100}, Metric{"percent_b", 50}, Metric{"longest_run", 10}));
}

TEST(Runs, ReportsTheLongestFirstAndNoneTwice) {
  const std::string longer = sample("cpp", "original");
  const std::string shorter = "int g(int a) { return a * a * a + (a << 2) - h(a, a, a); }\n";
  const Comparison found = compare_texts({"runs"}, "cpp", shorter + longer, longer + shorter);
  ASSERT_EQ(found.matches.size(), 2);
  EXPECT_GT(found.matches[0].a.size(), found.matches[1].a.size());
  EXPECT_EQ(found.matches[0].a.first, found.matches[1].a.end);
}

TEST(Clones, ExpandsACloneThatOverlapsTheOneBefore) {
  const std::string first = repeated("a = b + 1;\n", 3) + "f();\n";
  const std::string middle = "if (x) { y--; }\n";
  const std::string last = "g(1, 2);\n" + repeated("c[0] = !d;\n", 3);
  const auto in_function = [](const std::string& body) { return "void f() {\n" + body + "}\n"; };
  const Comparison found =
      compare_texts({"clones", {{"min-tokens", 25}, {"min-lines", 1}}}, "c", in_function(first + middle + last),
                    in_function(first + middle + "return;\n" + middle + last));
  ASSERT_EQ(found.matches.size(), 2);
  EXPECT_GT(found.matches[1].a.end, found.matches[0].a.first);
  EXPECT_GT(found.matches[0].a.end, found.matches[1].a.first);
  EXPECT_EQ(found.share_a, 1);
}

TEST(Tiling, ComparesClosuresButReportsNoneInsideAMatchedFunction) {
  const std::string closure = "run([&] {\n" + repeated("a[i] = f(b[i], 2) + g(i);\n", 5) + "});\n";
  const std::string alone = "void f() {\n" + closure + "}\n";
  const std::string among_more = "int g() {\n" + repeated("while (!x) { --y; }\n", 20) + closure + "}\n";
  const Comparison whole = compare_texts({"tiling"}, "cpp", alone, alone);
  EXPECT_THAT(whole.metrics, ElementsAre(Metric{"block_pairs", 1}, Metric{"best_similarity", 1}));
  const Comparison part = compare_texts({"tiling"}, "cpp", alone, among_more);
  EXPECT_THAT(part.matches, testing::Contains(testing::Field(&TokenMatch::type, CloneType::exact)));
}

TEST(Tiling, ComparesAScriptsOwnStatements) {
  const std::string script = repeated("total = total + weight(item, 2) * rate\n", 6);
  EXPECT_GT(compare_texts({"tiling"}, "python", script, "def unused(): pass\n" + script).share_a, 0.95);
}

TEST(Tiling, CountsEqualShortFunctionsOnlyBesideAClone) {
  const std::string getters = repeated("int size() { return count; }\n", 12);
  const std::string program = getters + sample("cpp", "original");
  EXPECT_EQ(compare_texts({"tiling"}, "cpp", program, program).score, 1);
  EXPECT_EQ(compare_texts({"tiling"}, "cpp", program, getters + sample("cpp", "lookalike")).score, 0);
  const Comparison without_getters = compare_texts({"tiling"}, "cpp", program, sample("cpp", "original"));
  EXPECT_LT(without_getters.share_a, 0.7);
  EXPECT_EQ(without_getters.share_b, 1);
}

TEST(Tiling, ThePrefilterSparesBlocksWithOtherTokenCounts) {
  const std::string original = sample("java", "original");
  EXPECT_EQ(compare_texts({"tiling", {{"prefilter", 99}}}, "java", original, sample("java", "gapped")).score, 0);
}

TEST(Tiling, FindsOneFunctionAmongHundreds) {
  const std::string many = repeated(sample("cpp", "lookalike"), 250);
  const Submission a("cpp", {many, sample("cpp", "original"), many});
  const Submission b("cpp", {sample("cpp", "gapped")});
  EXPECT_THAT(make_pairwise({"tiling"})->compare(a.side(), b.side()).matches,
              ElementsAre(testing::Field(&TokenMatch::a, a.whole(1))));
}

}  // namespace
}  // namespace twinprint::test
