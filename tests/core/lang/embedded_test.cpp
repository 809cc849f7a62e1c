#include <algorithm>
#include <random>

#include <gmock/gmock.h>

#include "core/lang/languages.hpp"
#include "tests/core/lang/support.hpp"

namespace twinprint::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

/// Whether a page has the very tokens and the canonical form that the code has in a file of its own.
void expect_to_hold(const Document& page, std::string_view language, const std::string& code) {
  expect_well_formed(page);
  const Document alone = parsed(language, code);
  const std::vector<std::uint32_t> spellings = spellings_of(page);
  EXPECT_FALSE(std::ranges::search(spellings, spellings_of(alone)).empty()) << page.source.text;
  EXPECT_THAT(canonical_text(page), HasSubstr(canonical_text(alone)));
}

TEST(Embedded, ScriptsAndStylesAreReadAsInTheirOwnFiles) {
  for (const auto& [tag, language] :
       std::vector<std::pair<std::string, std::string>>{{"script", "javascript"},
                                                        {"SCRIPT TYPE='text/javascript'", "javascript"},
                                                        {"script type=module style=''", "javascript"},
                                                        {"script setup lang=\"ts\"", "typescript"},
                                                        {"script lang='tsx' type='module'", "tsx"},
                                                        {"style scoped", "css"}}) {
    const std::string code = sample_of(language);
    const std::string name = tag.substr(0, tag.find(' '));
    expect_to_hold(parsed("html", "<p>One</p>\n<" + tag + ">\n" + code + "</" + name + ">\n<p>Two</p>"), language,
                   code);
  }
  for (const char* path : {"App.vue", "App.svelte", "INDEX.HTM"}) {
    EXPECT_EQ(choose_language(path, ""), "html");
  }
}

TEST(Embedded, TokensAndCommentsKeepTheirPlaces) {
  const Document page =
      parsed("html", "<!-- <script>no()</script> -->\n<p>\u00e9</p><script>\n  go(); // now\n</script><!-- b -->");
  const auto call = std::ranges::find(page.tokens, TokenKind::name, &Token::kind);
  EXPECT_EQ(page.text_of(*call), "go");
  EXPECT_EQ(page.position_of(call->begin), (Position{.line = 3, .column = 3}));
  EXPECT_THAT(texts_of(page, page.comments), ElementsAre("<!-- <script>no()</script> -->", "// now", "<!-- b -->"));
}

TEST(Embedded, TemplatesAndLooseMarkupHideNoScript) {
  const std::string code = sample_of("javascript");
  for (const std::string markup :
       {"<button on:click={() => n > 1 ? go(\"a\") : 0} {disabled}>{#if a < b}x{/if}</button>",
        "<p v-if=\"a < b\" @click=\"n++\">{{ a < b && c }}</p>", "<p>Q & A: 1 < 2 > 0 { <a href=a.php?b=1&c>it's</a>",
        "{% if a > b %}<li class=\"{{ f(\"x\") }}\">{% endif %} {"}) {
    const Document page = parsed("html", markup + "<script>" + code + "</script>");
    expect_to_hold(page, "javascript", code);
    EXPECT_EQ(std::ranges::count(page.nodes, k_error_symbol, &Node::symbol), 0) << markup;
  }
}

TEST(Embedded, TextIsPartOfAPageButItsLayoutIsNot) {
  for (const char* language : {"html", "php"}) {
    const auto tokens = [&](const std::string& text) {
      return normalised_tokens(parsed(language, "<p>" + text + "</p>"));
    };
    EXPECT_EQ(tokens("I like <?= $a ?> red tea"), tokens("\n  I\n  like <?= $b ?>\n  red  tea\n"));
    EXPECT_NE(tokens("I like tea"), tokens("I play chess"));
  }
}

TEST(Embedded, DataIsOneString) {
  const Document page = parsed("html", R"(<script type="application/ld+json">{"a": [1, 2]}</script>)");
  EXPECT_THAT(texts_of(page, page.tokens), Contains(R"({"a": [1, 2]})"));
}

TEST(Embedded, WhatTheMarkupNamesIsUsed) {
  const std::string script =
      "<script>let shown = a + 1; function press() { b(); } function start() {} start();</script>";
  const auto spare_tokens = [&](const std::string& markup) {
    const CanonicalForm form = canonical_form(parsed("html", markup + script));
    return form.dead_tokens + std::ranges::count(form.tokens, true, &CanonicalToken::unused);
  };
  EXPECT_EQ(spare_tokens("<a onclick='press()'>{{ shown }}</a>"), 0);
  EXPECT_GT(spare_tokens("<a>Nothing</a>"), 10);
}

TEST(Embedded, TheFrameOfAPageIsLeftOutOfItsForm) {
  EXPECT_EQ(canonical_text(parsed("html",
                                  "<!DOCTYPE html><HTML lang=en><head><meta charset='utf-8' /><link href='a.css'>"
                                  "<script src='a.js'></script></head><body><p>Hi</p></body></HTML>")),
            "< p > Hi");
}

TEST(Embedded, PhpItsMarkupAndTheirScriptsAreAllRead) {
  const std::string text =
      "<ul><?php foreach ($rows as $row) { ?>\n<li class=\"a <?= $row ?> b\">Row</li>\n<?php } ?></ul>\n"
      "<script>let n = <?php echo $n; ?>;\nfunction twice(x) { return x * 2; }</script>";
  for (const char* language : {"php", "html"}) {
    const Document page = parsed(language, text);
    expect_well_formed(page);
    EXPECT_THAT(texts_of(page, page.tokens),
                testing::IsSupersetOf({"foreach", "$row", "li", "Row", "</li>", "twice", "2"}));
    EXPECT_EQ(std::ranges::count(page.nodes, Role::each_loop, &Node::role), 1);
    EXPECT_EQ(std::ranges::count(page.nodes, Role::function, &Node::role), 1);
    EXPECT_EQ(canonical_form(page).dead_tokens, 0U);
  }
  EXPECT_THAT(texts_of(parsed("php", "echo 1;"), parsed("php", "echo 1;").tokens), ElementsAre("echo", "1", ";"));
}

TEST(Embedded, AnyMixOfLanguagesLeavesAWellFormedDocument) {
  const std::vector<std::string> pieces = {"<?php ",      "?>",      "<?= $a ?>",  "<script>", "</script>", "<style>",
                                           "</style>",    "<p a=\"", "\">",        "</p>",     "<!--",      "-->",
                                           "if ($a) {\n", "}",       "f(1);",      "/*",       "*/",        "`",
                                           "'",           "\n  ",    "a { b: 0 }", "<",        "\u200b"};
  std::mt19937 random(1);
  for (int round = 0; round < 400; ++round) {
    std::string text;
    for (auto count = random() % 24; count > 0; --count) {
      text += pieces[random() % pieces.size()];
    }
    SCOPED_TRACE(text);
    expect_well_formed(parsed(round % 2 == 0 ? "php" : "html", text));
  }
}

}  // namespace
}  // namespace twinprint::test
