#include "tests/core/lang/support.hpp"

#include <filesystem>
#include <map>

#include <gtest/gtest.h>

#include "core/lang/document_record.hpp"
#include "core/lang/language.hpp"
#include "core/lang/parser/parse.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "tests/support/files.hpp"

namespace twinprint::test {

Document parsed(std::string_view language, std::string text) {
  // Time is no part of these tests.
  const Limits limits{.parse_milliseconds = 300'000};
  return std::get<Document>(parse({.text = std::move(text)}, language, limits));
}

std::string sample_of(std::string_view language) {
  for (const auto& entry : std::filesystem::directory_iterator(source_path("tests/core/lang/samples"))) {
    if (entry.path().filename().string().starts_with(std::string(language) + ".")) {
      return read_file(entry.path());
    }
  }
  throw Error("{} has no file in tests/core/lang/samples", language);
}

std::vector<std::string> source_languages() {
  std::vector<std::string> names;
  for (const Language& language : all_languages()) {
    if (language.name != k_text_language) {
      names.emplace_back(language.name);
    }
  }
  return names;
}

std::vector<std::string> grammar_languages() {
  std::vector<std::string> names = source_languages();
  std::erase_if(names, [](const std::string& name) { return !language_named(name).has_grammar(); });
  return names;
}

std::vector<std::string> program_languages() {
  std::vector<std::string> names = grammar_languages();
  std::erase_if(names, [](const std::string& name) { return name == "html" || name == "css"; });
  return names;
}

std::vector<std::string> texts_of(const Document& document, const std::vector<Token>& tokens) {
  std::vector<std::string> texts;
  texts.reserve(tokens.size());
  for (const Token& token : tokens) {
    texts.emplace_back(document.text_of(token));
  }
  return texts;
}

std::vector<std::uint32_t> spellings_of(const Document& document) {
  std::vector<std::uint32_t> spellings(document.tokens.size());
  std::ranges::transform(document.tokens, spellings.begin(), &Token::spelling);
  return spellings;
}

std::vector<std::uint32_t> normalised_tokens(const Document& document) {
  std::vector<std::uint32_t> values(document.tokens.size());
  std::ranges::transform(document.tokens, values.begin(), &Token::normalised);
  return values;
}

std::string canonical_text(const Document& document) {
  std::map<std::uint32_t, std::string_view> texts;
  for (const std::string_view added : split_words("if else while true 1 ( ) ! = += -= *= /= < <= == != && ||")) {
    texts[spelling_of(added)] = added;
  }
  for (const Token& token : document.tokens) {
    texts[token.spelling] = document.text_of(token);
  }
  std::string text;
  for (const CanonicalToken& token : canonical_form(document).tokens) {
    text.append(text.empty() ? "" : " ").append(texts.at(token.spelling));
  }
  return text;
}

void expect_well_formed(const Document& document) {
  // Decoding checks that tokens ascend within the text and that nodes nest.
  ASSERT_TRUE(decode_document(encode_document(document)) == document);
  std::vector<Token> all(document.tokens.size() + document.comments.size());
  std::ranges::merge(document.tokens, document.comments, all.begin(), {}, &Token::begin, &Token::begin);
  const auto overlap = [](const Token& left, const Token& right) { return left.end > right.begin; };
  EXPECT_TRUE(std::ranges::adjacent_find(all, overlap) == all.end());

  const CanonicalForm form = canonical_form(document);
  EXPECT_LE(form.dead_tokens, document.tokens.size());
  EXPECT_TRUE(std::ranges::all_of(form.tokens,
                                  [&](const CanonicalToken& token) { return token.origin < document.tokens.size(); }));
}

}  // namespace twinprint::test
