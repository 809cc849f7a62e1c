#include <algorithm>
#include <sstream>

#include <gmock/gmock.h>

#include "core/detect/pairwise/ngram_text.hpp"
#include "core/detect/pairwise/ngram_windows.hpp"
#include "tests/core/detect/submission.hpp"

namespace twinprint::test {
namespace {

// The plain version: n-grams are strings, every place is tried, and each window is measured from scratch.

using Grams = std::vector<std::string>;

Grams plain_ngrams(const std::string& text, std::size_t n) {
  Grams grams;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string trimmed;
    for (std::string word; words >> word;) {
      trimmed += (trimmed.empty() ? "" : " ") + word;
    }
    if (!trimmed.empty()) {
      trimmed.resize(std::max(trimmed.size(), n), ' ');
    }
    for (std::size_t start = 0; start + n <= trimmed.size(); ++start) {
      grams.push_back(trimmed.substr(start, n));
    }
  }
  return grams;
}

double plain_jaccard(std::span<const std::string> a, std::span<const std::string> b) {
  double same = 0;
  double different = 0;
  for (const std::string& gram : a) {
    ++(std::find(b.begin(), b.end(), gram) != b.end() ? same : different);
  }
  for (const std::string& gram : b) {
    different += std::find(a.begin(), a.end(), gram) == a.end() ? 1 : 0;
  }
  return same / (same + different);
}

GramWindow plain_window(const Grams& a, std::uint32_t in_a, const Grams& b, std::uint32_t in_b, WindowRules rules) {
  GramWindow peak;
  double last = 1;
  for (std::uint32_t size = 1; in_a + size <= a.size() && in_b + size <= b.size(); ++size) {
    const double similarity = plain_jaccard({&a[in_a], size}, {&b[in_b], size});
    if (size >= rules.min_window && similarity < rules.threshold) {
      break;
    }
    if (similarity >= last) {
      peak = {{in_a, in_b, size}, similarity};
    }
    last = similarity;
  }
  return peak;
}

std::vector<GramWindow> plain_windows(const Grams& a, const Grams& b, WindowRules rules) {
  std::vector<GramWindow> windows;
  for (std::uint32_t in_b = 0; in_b < b.size(); ++in_b) {
    GramWindow longest;
    for (std::uint32_t in_a = 0; in_a < a.size(); ++in_a) {
      const GramWindow window = a[in_a] == b[in_b] ? plain_window(a, in_a, b, in_b, rules) : GramWindow{};
      longest = window.run.length > longest.run.length ? window : longest;
    }
    if (longest.run.length >= rules.min_window) {
      windows.push_back(longest);
      in_b += longest.run.length - 1;
    }
  }
  return windows;
}

Ngrams fast_ngrams(std::string_view language, const std::string& text, std::uint32_t n) {
  return {read_lines(Submission(language, {text}).document(), n).codes, n};
}

/// Returns how many windows there were.
std::size_t expect_same_windows(std::string_view language, const std::string& a, const std::string& b, std::uint32_t n,
                                WindowRules rules) {
  const std::vector<GramWindow> expected = plain_windows(plain_ngrams(a, n), plain_ngrams(b, n), rules);
  EXPECT_EQ(windows_between(fast_ngrams(language, a, n).codes, fast_ngrams(language, b, n).codes, rules), expected);
  return expected.size();
}

TEST(Ngram, EqualsThePlainVersionOnPrograms) {
  for (const char* language : {"java", "python"}) {
    for (const char* variant : {"renamed", "gapped", "rewritten", "lookalike"}) {
      EXPECT_GT(expect_same_windows(language, sample(language, "original"), sample(language, variant), 4, {5, 0.8}), 0);
    }
  }
}

TEST(Ngram, EqualsThePlainVersionOnRandomEdits) {
  constexpr std::string_view characters = "abcdefg  \n";
  std::mt19937 random(1);
  std::size_t windows = 0;
  for (int round = 0; round < 150; ++round) {
    std::string a;
    for (const std::uint32_t code : random_codes(random, 90, characters.size())) {
      a += characters[code];
    }
    std::string b = a;
    for (int edit = 0; edit < 5; ++edit) {
      b.replace(random() % b.size(), random() % 4, a.substr(random() % a.size(), random() % 9));
    }
    const WindowRules rules{static_cast<std::uint32_t>(1 + random() % 12), static_cast<double>(6 + random() % 5) / 10};
    SCOPED_TRACE(round);
    windows += expect_same_windows("generic", a, b, 1 + round % 6, rules);
  }
  EXPECT_GT(windows, 300);
}

TEST(Ngram, CutsAWindowBackToItsPeak) {
  const std::vector a{1U, 2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U, 10U, 11U, 12U, 13U};
  const std::vector b{1U, 2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U, 10U, 21U, 22U, 23U};
  EXPECT_THAT(windows_between(a, b, {5, 0.8}), testing::ElementsAre(GramWindow{{0, 0, 10}, 1}));
}

TEST(Ngram, FindsTheRightPlaceOfAnNgramThatRepeatsVeryOften) {
  std::vector<std::uint32_t> a;
  for (std::uint32_t other = 100; other < 300; ++other) {
    a.insert(a.end(), {1, other});
  }
  const std::vector b{1U, 2U, 3U, 4U, 5U};
  a.insert(a.end(), b.begin(), b.end());
  EXPECT_THAT(windows_between(a, b, {5, 0.8}), testing::ElementsAre(GramWindow{{400, 0, 5}, 1}));
}

TEST(Ngram, CountsCodeOnceThatSeveralWindowsMatch) {
  const std::string original = sample("cpp", "original");
  const Comparison found = compare_texts({"ngram"}, "cpp", original, original + original);
  EXPECT_THAT(found.matches, testing::SizeIs(2));
  EXPECT_EQ(found.share_a, 1);
}

TEST(Ngram, LeavesOutShortWindowsUnlessAsked) {
  const std::string a = "int f() { return count; }";
  const std::string b = "long g(int x) { x++; return count; }";
  EXPECT_EQ(compare_texts({"ngram"}, "c", a, b).score, 0);
  EXPECT_GT(compare_texts({"ngram", {{"min-tokens", 0}}}, "c", a, b).score, 0.4);
}

}  // namespace
}  // namespace twinprint::test
