#include <algorithm>
#include <map>
#include <random>

#include <gmock/gmock.h>

#include "core/lang/languages.hpp"
#include "core/lang/parser/grammar.hpp"
#include "core/util/text.hpp"
#include "tests/core/lang/support.hpp"
#include "tests/support/text.hpp"

namespace twinprint::test {
namespace {

class EveryLanguage : public testing::TestWithParam<std::string> {
 protected:
  static Document read(std::string source) { return parsed(GetParam(), std::move(source)); }
  static const Language& language() { return language_named(GetParam()); }

  const std::string text = sample_of(GetParam());
  const Document sample = read(text);
};

class EveryGrammar : public EveryLanguage {
 protected:
  std::vector<const Node*> nodes_with(Role role) const {
    std::vector<const Node*> found;
    for (const Node& node : sample.nodes) {
      if (node.role == role) {
        found.push_back(&node);
      }
    }
    return found;
  }

  /// The tokens of a node's first child in the slot.
  std::string slot_text(const Node& node, Slot slot) const {
    for (const Node* child = &node + 1; child < sample.nodes.data() + node.end_node;
         child = sample.nodes.data() + child->end_node) {
      if (child->slot == slot) {
        const std::uint32_t begin = sample.tokens[child->first_token].begin;
        return text.substr(begin, sample.tokens[child->end_token - 1].end - begin);
      }
    }
    return {};
  }
};

/// Those in which programs are written.
class EveryProgramGrammar : public EveryGrammar {};

std::string without_blanks(std::string text) {
  std::erase_if(text, is_blank_byte);
  return text;
}

std::string token_bytes(const Document& document) {
  std::vector<Token> all(document.tokens.size() + document.comments.size());
  std::ranges::merge(document.tokens, document.comments, all.begin(), {}, &Token::begin, &Token::begin);
  std::string joined;
  for (const Token& token : all) {
    joined += document.text_of(token);
  }
  return without_blanks(joined);
}

TEST_P(EveryLanguage, PositionsAscendAndMapBack) {
  expect_well_formed(sample);
  Position previous;
  for (const Token& token : sample.tokens) {
    const Position position = sample.position_of(token.begin);
    EXPECT_LT(previous, position);
    EXPECT_EQ(position.line, 1 + std::count(text.begin(), text.begin() + token.begin, '\n'));
    EXPECT_EQ(sample.line_starts[position.line - 1] + position.column - 1, token.begin);
    previous = position;
  }
  EXPECT_EQ(token_bytes(sample), without_blanks(text));
}

TEST_P(EveryLanguage, TellsTheKindsOfTokenApart) {
  std::map<TokenKind, std::vector<std::string>> texts;
  for (const Token& token : sample.tokens) {
    texts[token.kind].emplace_back(sample.text_of(token));
  }
  EXPECT_EQ(texts.size(), 5U);
  EXPECT_THAT(texts[TokenKind::name], testing::Contains("tally"));
  EXPECT_THAT(texts[TokenKind::string], testing::Contains(testing::HasSubstr("large items")));
  EXPECT_THAT(sample.comments, testing::IsEmpty());
}

TEST_P(EveryLanguage, RenamingChangesNoNormalisedToken) {
  std::string renamed = text;
  for (const char* name : {"tally", "items", "spot", "Basket", "basket", "count_large"}) {
    renamed = replace_all(renamed, name, name[0] + std::to_string(std::string_view(name).size()));
  }
  const Document copy = read(renamed);
  EXPECT_NE(spellings_of(copy), spellings_of(sample));
  EXPECT_EQ(normalised_tokens(copy), normalised_tokens(sample));
}

TEST_P(EveryLanguage, CommentsChangeNoToken) {
  const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
  std::vector<std::string> comments;
  for (const std::string_view opener : split_words(language().dialect.line_comments)) {
    comments.push_back(std::string(opener) + " it's a \"note");
  }
  const std::vector<std::string_view> pairs = split_words(language().dialect.block_comments);
  for (std::size_t index = 0; index < pairs.size(); index += 2) {
    comments.push_back(std::string(pairs[index]) + " if x " + std::string(pairs[index + 1]));
  }
  for (const std::string& comment : comments) {
    const Document copy = read(replace_all(text, "\n", " " + comment + "\n"));
    EXPECT_EQ(spellings_of(copy), spellings_of(sample)) << comment;
    EXPECT_EQ(texts_of(copy, copy.comments), std::vector(lines, comment));
    EXPECT_EQ(canonical_text(copy), canonical_text(sample)) << comment;
  }
}

TEST_P(EveryLanguage, LayoutChangesNoNormalisedToken) {
  const Document copy = read("\n" + replace_all(replace_all(text, " ", "   "), "\n", " \n\n"));
  EXPECT_EQ(normalised_tokens(copy), normalised_tokens(sample));
}

TEST_P(EveryLanguage, LookAlikeAndInvisibleCharactersHideNothing) {
  std::string disguised = replace_all(text, "e", "\u0435");  // Cyrillic
  disguised = replace_all(disguised, "o", "\u03bf");         // Greek
  disguised = replace_all(disguised, "u", "\uff55");         // Full width
  disguised = replace_all(disguised, "al", "a\u200bl");
  disguised = replace_all(disguised, " ", "\u00a0");
  const Document copy = read(disguised);
  expect_well_formed(copy);
  ASSERT_EQ(spellings_of(copy), spellings_of(sample));
  for (std::size_t index = 0; index < sample.tokens.size(); ++index) {
    // Each zero-width space earlier in the line is one more column.
    const std::uint32_t begin = sample.tokens[index].begin;
    Position expected = sample.position_of(begin);
    for (std::size_t at = text.find("al", begin - expected.column + 1); at < begin; at = text.find("al", at + 1)) {
      ++expected.column;
    }
    EXPECT_EQ(copy.position_of(copy.tokens[index].begin), expected);
  }
}

TEST_P(EveryLanguage, ATruncatedFileLosesNothing) {
  constexpr std::size_t step = 7;
  for (std::size_t size = 0; size < text.size(); size += step) {
    const Document cut = read(text.substr(0, size));
    expect_well_formed(cut);
    EXPECT_EQ(token_bytes(cut), without_blanks(cut.source.text)) << "cut at " << size;
  }
  EXPECT_GT(read(text.substr(0, text.size() / 2)).tokens.size(), sample.tokens.size() / 4);
}

TEST_P(EveryLanguage, AnyDamageLeavesAWellFormedDocument) {
  constexpr int rounds = 60;
  const std::vector<std::string> splinters = {"{",      "}",      "(",   ")",  "\"", "'",
                                              "`",      "${",     "\\",  "\n", ";",  "=",
                                              ",",      "else ",  "++",  "#",  "/*", std::string(1, '\0'),
                                              "\u200b", "\u4f5c", "\xff"};
  std::mt19937 random(1);
  std::string damaged;
  for (int round = 0; round < rounds; ++round) {
    damaged = round % 6 == 0 ? text : damaged;
    damaged.erase(random() % damaged.size(), random() % 6);
    damaged.insert(random() % damaged.size(), splinters[random() % splinters.size()]);
    SCOPED_TRACE(damaged);
    expect_well_formed(read(damaged));
  }
}

TEST_P(EveryLanguage, IsChosenByEachOfItsExtensions) {
  for (const std::string_view extension : split_words(language().extensions)) {
    EXPECT_EQ(choose_language("work/file" + std::string(extension), text), GetParam()) << extension;
  }
}

TEST_P(EveryGrammar, TablesNameOnlyWhatTheGrammarHas) {
  EXPECT_THAT(Grammar(language().grammar).unknown_entries(), testing::IsEmpty());
  EXPECT_EQ(std::ranges::count(sample.nodes, k_error_symbol, &Node::symbol), 0);
}

TEST_P(EveryProgramGrammar, FindsFunctionsWithTheirNamesAndBodies) {
  const std::vector<const Node*> functions = nodes_with(Role::function);
  ASSERT_EQ(functions.size(), 2U);
  EXPECT_THAT(slot_text(*functions[0], Slot::name), testing::StartsWith("count_large"));
  EXPECT_THAT(slot_text(*functions[0], Slot::body), testing::HasSubstr("spot"));
  EXPECT_THAT(slot_text(*functions[1], Slot::body), testing::HasSubstr("large items"));
}

TEST_P(EveryProgramGrammar, GivesNodesTheirRolesAndSlots) {
  const bool has_types = GetParam() != "lua" && GetParam() != "shell";
  EXPECT_EQ(nodes_with(Role::type_definition).size(), has_types ? 1U : 0U);
  EXPECT_EQ(nodes_with(Role::for_loop).size() + nodes_with(Role::each_loop).size(), 1U);
  EXPECT_THAT(nodes_with(Role::import), testing::Not(testing::IsEmpty()));
  ASSERT_THAT(nodes_with(Role::call), testing::Not(testing::IsEmpty()));
  EXPECT_NE(slot_text(*nodes_with(Role::call).back(), Slot::callee), "");
  ASSERT_EQ(nodes_with(Role::if_branch).size(), 1U);
  EXPECT_THAT(slot_text(*nodes_with(Role::if_branch)[0], Slot::condition), testing::HasSubstr("limit"));
  EXPECT_THAT(slot_text(*nodes_with(Role::if_branch)[0], Slot::body), testing::HasSubstr("1"));
}

std::string language_name(const testing::TestParamInfo<std::string>& info) { return info.param; }

INSTANTIATE_TEST_SUITE_P(Conformance, EveryLanguage, testing::ValuesIn(source_languages()), language_name);
INSTANTIATE_TEST_SUITE_P(Conformance, EveryGrammar, testing::ValuesIn(grammar_languages()), language_name);
INSTANTIATE_TEST_SUITE_P(Conformance, EveryProgramGrammar, testing::ValuesIn(program_languages()), language_name);

}  // namespace
}  // namespace twinprint::test
