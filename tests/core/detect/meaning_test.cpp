#include "core/detect/pairwise/meaning.hpp"

#include <algorithm>

#include <gmock/gmock.h>

#include "core/detect/pairwise/similarity.hpp"
#include "tests/core/detect/submission.hpp"

namespace twinprint::test {
namespace {

Meaning first_functions_meaning(std::string_view language, const std::string& text) {
  const Submission submission(language, {text});
  const std::vector<Block> blocks = blocks_of(submission.document(), 0, 1);
  const auto function = std::ranges::find_if(blocks, &Block::is_function);
  return function == blocks.end() ? Meaning{} : meaning_of(submission.document(), *function);
}

template <typename... Kinds>
std::vector<std::uint32_t> bag_of(Kinds... kinds) {
  std::vector bag{static_cast<std::uint32_t>(kinds)...};
  std::ranges::sort(bag);
  return bag;
}

TEST(Meaning, IsReadAlikeInEveryLanguage) {
  const std::vector<std::pair<std::string, std::string>> functions{
      {"java", "class A { int f(int p) { int a = 1; int b = g(p); if (!ok) { return a; } return a; } }"},
      {"c", "int f(int p) { int a = 1; int b = g(p); if (!ok) { return a; } return a; }"},
      {"cpp", "int f(const int& p) { int a = 1; int b = g(p); if (!ok) return a; return a; }"},
      {"python", "def f(p):\n  a = 1\n  b = g(p)\n  if not ok:\n    return a\n  return a\n"},
      {"csharp", "class A { int f(int p) { int a = 1; int b = g(p); if (!ok) { return a; } return a; } }"},
      {"javascript", "function f(p) { let a = 1; let b = g(p); if (!ok) { return a; } return a; }"},
      {"typescript", "function f(p: number): number { let a = 1; let b = g(p); if (!ok) { return a; } return a; }"},
      {"go", "package m\nfunc f(p int) int {\n a := 1\n var b = g(p)\n if !ok {\n return a\n }\n return a\n}\n"},
      {"rust", "fn f(p: i32) -> i32 { let a = 1; let b = g(p); if !ok { return a; } return a; }"},
      {"kotlin", "fun f(p: Int): Int {\n val a = 1\n val b = g(p)\n if (!ok) { return a }\n return a\n}\n"},
      {"swift", "func f(p: Int) -> Int {\n let a = 1\n let b = g(p)\n guard ok else { return a }\n return a\n}\n"},
      {"swift", "func f(p: Int) -> Int {\n let a = 1\n let b = g(p)\n if !ok { return a }\n return a\n}\n"},
  };
  using enum GraphNode;
  for (const auto& [language, text] : functions) {
    SCOPED_TRACE(language);
    const Meaning meaning = first_functions_meaning(language, text);
    EXPECT_EQ(meaning.nodes, bag_of(parameter, assignment, literal, assignment, call, conditional, guard_exit,
                                    return_value, return_value));
    EXPECT_EQ(meaning.data_flow,
              bag_of(DataFlow::parameter_use, DataFlow::define_and_use, DataFlow::define_only, DataFlow::use_only));
    EXPECT_EQ(meaning.calls, bag_of(spelling_of("g")));
    EXPECT_EQ(meaning.control_flow.size(), 3);
    // From the literal to `a`, and to the uses of `p` and `a`.
    EXPECT_EQ(std::ranges::count(meaning.edges, static_cast<std::uint8_t>(GraphEdge::data_flow)), 4);
  }
}

TEST(Meaning, IsReadFromAFunctionalLanguage) {
  const Meaning meaning = first_functions_meaning("haskell", "f p = if p then g 1 else map h\n");
  using enum GraphNode;
  EXPECT_EQ(meaning.nodes, bag_of(parameter, conditional, call, literal, collection_operation));
}

TEST(Meaning, KnowsOptionalsAndErrorHandling) {
  EXPECT_EQ(first_functions_meaning("swift", "func f() { do { x = y! } catch { } }").nodes,
            bag_of(GraphNode::error_handling, GraphNode::assignment, GraphNode::unwrap));
}

TEST(Meaning, TellsWhatIsDefinedFromWhatIsUsedOrAMember) {
  using enum DataFlow;
  EXPECT_EQ(first_functions_meaning("python", "def f():\n  a, b = pair\n  return a\n").data_flow,
            bag_of(define_and_use, define_only, use_only));
  EXPECT_EQ(first_functions_meaning("c", "void f() { int a[size]; }").data_flow, bag_of(define_only, use_only));
  EXPECT_EQ(first_functions_meaning("swift", "func f() { g(list.count) }").data_flow, bag_of(use_only));
}

TEST(Meaning, KnowsLoopsAndCollectionOperationsThatAreCalls) {
  EXPECT_EQ(first_functions_meaning("java", "class A { void f() { xs.filter(p).map(g).forEach(h); } }").nodes,
            bag_of(GraphNode::collection_operation, GraphNode::collection_operation, GraphNode::loop));
}

TEST(Meaning, ANegatedIfThatStaysIsNoGuard) {
  EXPECT_EQ(first_functions_meaning("c", "void f() { if (!ok) { x++; } }").nodes,
            bag_of(GraphNode::conditional, GraphNode::assignment));
}

TEST(Meaning, WeighsItsPartsAsStated) {
  const Meaning base{{1}, {1}, {1}, {1}, {1}, {1}};
  const auto lost_without = [&](auto part) {
    Meaning other = base;
    (other.*part).clear();
    return 1 - meaning_similarity(base, other);
  };
  constexpr double error = 1e-12;
  EXPECT_NEAR(lost_without(&Meaning::nodes), 0.6 * 0.6, error);
  EXPECT_NEAR(lost_without(&Meaning::edges), 0.6 * 0.4, error);
  EXPECT_NEAR(lost_without(&Meaning::control_flow), 0.4 * 0.4, error);
  EXPECT_NEAR(lost_without(&Meaning::data_flow), 0.4 * 0.3, error);
  EXPECT_NEAR(lost_without(&Meaning::calls), 0.4 * 0.2, error);
  EXPECT_NEAR(lost_without(&Meaning::types), 0.4 * 0.1, error);
}

TEST(Meaning, ARewriteIsACandidateThoughItSharesNoRun) {
  const auto detector = make_pairwise({"semantic"});
  const auto original = detector->fingerprint(Submission("java", {sample("java", "original")}).document());
  const auto rewrite = detector->fingerprint(Submission("java", {sample("java", "rewritten")}).document());
  EXPECT_NE(std::ranges::find_first_of(original, rewrite, {}, &Fingerprint::hash, &Fingerprint::hash), original.end());
}

TEST(Likeness, BagsCountRepeats) { EXPECT_EQ(bag_similarity(std::vector{1U, 1U, 2U}, std::vector{1U, 2U, 3U}), 0.5); }

TEST(Likeness, SequencesEqualTheTableOfCommonSubsequences) {
  std::mt19937 random(1);
  for (int round = 0; round < 40; ++round) {
    const auto sequence = [&] {
      const std::vector<std::uint32_t> codes = random_codes(random, 1 + random() % 200, 2 + round % 5);
      return std::vector<std::uint8_t>(codes.begin(), codes.end());
    };
    const std::vector<std::uint8_t> a = sequence();
    const std::vector<std::uint8_t> b = sequence();
    std::vector table(a.size() + 1, std::vector<int>(b.size() + 1));
    for (std::size_t x = 0; x < a.size(); ++x) {
      for (std::size_t y = 0; y < b.size(); ++y) {
        table[x + 1][y + 1] = a[x] == b[y] ? table[x][y] + 1 : std::max(table[x][y + 1], table[x + 1][y]);
      }
    }
    ASSERT_DOUBLE_EQ(sequence_similarity(a, b), 2.0 * table.back().back() / static_cast<double>(a.size() + b.size()));
  }
}

}  // namespace
}  // namespace twinprint::test
