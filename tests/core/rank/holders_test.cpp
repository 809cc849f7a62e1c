// Every claim of who else has some code or text, held to a search that uses no index and no hash.
#include <algorithm>
#include <array>
#include <map>
#include <random>
#include <regex>
#include <set>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/lang/parser/parse.hpp"
#include "tests/core/rank/classroom.hpp"
#include "tests/support/made_programs.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

using Likeness = Holder::Likeness;

/// Tokens as text with a mark between them, in which a search for a string is one for tokens in a row.
std::string joined_tokens(const Document& document, std::size_t first, std::size_t end, bool blind) {
  std::string text = "\1";
  for (std::size_t i = first; i < end; ++i) {
    const Token& token = document.tokens[i];
    const bool hidden = blind && token.kind <= TokenKind::string;
    text += hidden ? fmt::format("<{}>", static_cast<int>(token.kind)) : std::string(document.text_of(token));
    text += '\1';
  }
  return text;
}

std::vector<std::string> blind_runs(const Document& document, std::size_t first, std::size_t end) {
  std::vector<std::string> runs;
  for (; first + k_run_of_a_match <= end; ++first) {
    runs.push_back(joined_tokens(document, first, first + k_run_of_a_match, true));
  }
  return runs;
}

/// Words and signs, each between blanks.
std::string spaced_out(const std::string& text) {
  static const std::regex piece(R"(\s*(\w+|\S)\s*)");
  return " " + std::regex_replace(text, piece, "$1 ");
}

/// A class that also keeps every file for plain searches.
class SearchedClass {
 public:
  explicit SearchedClass(const Settings& settings) : m_room(settings) {}

  const Cohort& cohort() const { return m_room.cohort(); }

  void hand_in(const Author& author, const Files& files) {
    m_room.hand_in(author, files);
    for (const auto& [path, text] : author.standing == Standing::starter ? Files{} : files) {
      Document document = std::get<Document>(parse({.text = text}, "c"));
      const std::size_t tokens = document.tokens.size();
      const std::vector<std::string> runs = blind_runs(document, 0, tokens);
      m_files.push_back({report_name(author),
                         text,
                         spaced_out(text),
                         joined_tokens(document, 0, tokens, false),
                         joined_tokens(document, 0, tokens, true),
                         {runs.begin(), runs.end()}});
      m_documents.emplace(ContentId::of(text), std::move(document));
    }
  }

  std::vector<Holder> holders_of(const Finding& finding, const Match& match) const {
    std::map<std::string, Likeness> found;
    for (const Region& region : {match.a, match.b}) {
      const Document& document = m_documents.at(region.key.content);
      const std::string spelled = joined_tokens(document, region.first_token, region.end_token, false);
      const std::string blind = joined_tokens(document, region.first_token, region.end_token, true);
      const std::vector<std::string> runs = blind_runs(document, region.first_token, region.end_token);
      for (const File& file : m_files) {
        if (file.spelled.find(spelled) != std::string::npos) {
          note(found, file.owner, Likeness::as_spelled);
        } else if (file.blind.find(blind) != std::string::npos) {
          note(found, file.owner, Likeness::renamed);
        } else if (has_most(file, runs, region.end_token - region.first_token)) {
          note(found, file.owner, Likeness::most);
        }
      }
    }
    return beside(finding, found);
  }

  std::vector<Holder> holders_of(const Finding& finding, const RareText& rare) const {
    const std::string spaced = spaced_out(rare.text);
    std::string of_b = rare.text;
    for (const SnapshotFile& file : finding.b.files) {
      const Document& document = m_documents.at(file.key.content);
      for (const Token& comment : document.comments) {
        const std::string text(document.text_of(comment));
        of_b = spaced_out(text) == spaced ? text : of_b;
      }
    }
    std::map<std::string, Likeness> found;
    for (const File& file : m_files) {
      if (file.spaced.find(spaced) != std::string::npos) {
        const bool spelled =
            file.text.find(rare.text) != std::string::npos || file.text.find(of_b) != std::string::npos;
        note(found, file.owner, spelled ? Likeness::as_spelled : Likeness::respaced);
      }
    }
    return beside(finding, found);
  }

 private:
  struct File {
    std::string owner;
    std::string text;
    std::string spaced;
    std::string spelled;
    std::string blind;
    std::set<std::string> runs;
  };

  static bool has_most(const File& file, const std::vector<std::string>& runs, std::size_t tokens) {
    std::vector<char> covered(tokens);
    for (std::size_t first = 0; first < runs.size(); ++first) {
      if (file.runs.contains(runs[first])) {
        std::fill_n(&covered[first], k_run_of_a_match, 1);
      }
    }
    return 5 * static_cast<std::size_t>(std::ranges::count(covered, 1)) >= 4 * tokens;
  }

  static void note(std::map<std::string, Likeness>& found, const std::string& name, Likeness likeness) {
    Likeness& closest = found.emplace(name, likeness).first->second;
    closest = std::min(closest, likeness);
  }

  static std::vector<Holder> beside(const Finding& finding, const std::map<std::string, Likeness>& found) {
    std::vector<Holder> holders;
    for (const auto& [name, likeness] : found) {
      if (name != finding.a.name && name != finding.b.name) {
        holders.push_back({name, likeness});
      }
    }
    std::ranges::stable_sort(holders, {}, &Holder::likeness);
    return holders;
  }

  Classroom m_room;
  std::vector<File> m_files;
  std::map<ContentId, Document> m_documents;
};

/// One of a few functions, the first of which is starter code: as it is, disguised, or but for one token.
std::string drawn_function(std::mt19937& random) {
  const int seed = static_cast<int>(random() % 7);
  std::string code = made_function(seed, {.prefix = random() % 2 == 0 ? "v" : "w",
                                          .while_loops = random() % 5 == 0,
                                          .airy = random() % 2 == 0,
                                          .dead_statements = random() % 6 == 0 ? 1 : 0});
  if (const std::size_t end = code.find(';', random() % code.size()); random() % 3 == 0 && end != std::string::npos) {
    code.insert(end, ";");
  }
  return code;
}

/// Students with two versions, and archives. Each three in a row have one remark, and the third has it in some guise.
void hand_in_drawn_class(SearchedClass& room, std::mt19937& random) {
  room.hand_in({.name = "given", .standing = Standing::starter}, {{"main.c", made_function(0)}});
  for (int i = 0; i < 21; ++i) {
    const std::string remark = fmt::format("// remark number {} of the class", i / 3);
    const std::array guises{remark, remark + ", and more", replace_all(remark, " ", "  "), remark + "room"};
    const Author author{.name = fmt::format("s{:02}", i),
                        .standing = i % 7 == 6 ? Standing::archive : Standing::student};
    if (random() % 4 == 0) {
      room.hand_in(author, {{"old.c", drawn_function(random)}});
    }
    const std::string first = drawn_function(random);
    room.hand_in(author, {{"a.c", (i % 3 == 2 ? guises.at(random() % guises.size()) : remark) + "\n" + first},
                          {"b.c", drawn_function(random)}});
  }
}

TEST(Holders, AreExactlyThoseThatAPlainSearchFinds) {
  std::map<Likeness, int> seen;
  int held_by_nobody = 0;
  for (const auto& [seed, detector] : {std::pair(1U, "auto"), {2U, "auto"}, {3U, "tiling"}, {4U, "winnow"}}) {
    SCOPED_TRACE(fmt::format("seed {}", seed));
    std::mt19937 random(seed);
    SearchedClass room({.detectors = {{.name = detector}}, .common_share = 1});
    hand_in_drawn_class(room, random);
    const auto expect_found = [&](const Finding& finding, const auto& claim) {
      const std::vector<Holder> holders = room.holders_of(finding, claim);
      EXPECT_EQ(claim.holders, holders) << finding.a.name << ' ' << finding.b.name;
      EXPECT_EQ(claim.holders_as_spelled, std::ranges::count(holders, Likeness::as_spelled, &Holder::likeness));
      EXPECT_EQ(claim.other_holders,
                std::ssize(holders) - std::ranges::count(holders, Likeness::most, &Holder::likeness));
      held_by_nobody += holders.empty() ? 1 : 0;
      for (const Holder& holder : holders) {
        ++seen[holder.likeness];
      }
    };
    std::vector<Finding> findings = room.cohort().report({.min_score = 0, .top = 15}).findings;
    for (int i = 0; i < 21; i += 3) {
      if (auto finding = room.cohort().compare(fmt::format("s{:02}", i), fmt::format("s{:02}", i + 1))) {
        findings.push_back(*std::move(finding));
      }
    }
    for (const Finding& finding : findings) {
      for (const Match& match : finding.matches) {
        expect_found(finding, match);
        EXPECT_EQ(match.other_holders + match.holders_of_most, match.holders.size());
      }
      for (const RareText& rare : finding.rare_texts) {
        expect_found(finding, rare);
      }
    }
  }
  EXPECT_EQ(seen.size(), 4U);
  EXPECT_GT(held_by_nobody, 0);
}

TEST(Holders, IncludeThoseWhoComeAfterAReport) {
  Classroom room;
  room.hand_in("s1", made_program({1}));
  room.hand_in("s2", made_program({1}));
  EXPECT_EQ(room.cohort().compare("s1", "s2").value().matches.at(0).other_holders, 0U);
  room.hand_in("s3", made_program({1}, {.prefix = "x"}));
  EXPECT_THAT(room.cohort().compare("s1", "s2").value().matches.at(0).holders,
              testing::ElementsAre(Holder{"s3", Likeness::renamed}));
}

TEST(Holders, AreNotSearchedForOnAPushButCanBeAdded) {
  Classroom room;
  room.hand_in("s1", made_program({1}));
  room.hand_in("s2", made_program({1}));
  const Finding pushed = room.cohort().check(room.hand_in("s3", made_program({1}))).at(0);
  EXPECT_THAT(pushed.matches.at(0).holders, testing::IsEmpty());
  EXPECT_THAT(room.cohort().with_class_evidence(pushed).matches.at(0).holders,
              testing::ElementsAre(Holder{"s2", Likeness::as_spelled}));
}

TEST(Holders, OfANumberHaveAllOfItAndNoMore) {
  Classroom room;
  room.add_honest(10);
  for (const char* student : {"s1", "s2"}) {
    room.hand_in(student, "int secret = 73519;\n" + made_program({1}));
  }
  room.hand_in("s3", "// It was 73519 once.\n" + made_program({2}));
  room.hand_in("s4", "int secret = 735190;\n" + made_program({3}));
  const std::vector<RareText> texts = room.cohort().compare("s1", "s2").value().rare_texts;
  const auto number = std::ranges::find(texts, "73519", &RareText::text);
  ASSERT_NE(number, texts.end());
  EXPECT_THAT(number->holders, testing::ElementsAre(Holder{"s3", Likeness::as_spelled}));
}

TEST(Holders, AreAllCountedWhereTooManyToName) {
  Classroom room;
  const std::string source = made_program({1});
  for (std::size_t i = 0; i < k_most_named_holders + 12; ++i) {
    room.hand_in(std::to_string(i), source);
  }
  const Match match = room.cohort().compare("0", "1").value().matches.at(0);
  EXPECT_EQ(match.holders_as_spelled, k_most_named_holders + 10);
  EXPECT_EQ(match.holders.size(), k_most_named_holders);
}

}  // namespace
}  // namespace twinprint::test
