#include <algorithm>
#include <array>

#include "core/lang/definitions/definitions.hpp"
#include "core/lang/document.hpp"

extern "C" const TSLanguage* tree_sitter_html();

namespace twinprint {
namespace {

/// The tags that frame every page and load its files are to it what imports are to a program. What they enclose counts.
void set_page_frame_aside(Document& document, std::string_view /*text*/) {
  static constexpr std::array frame{spelling_of("html"),  spelling_of("head"),   spelling_of("body"),
                                    spelling_of("meta"),  spelling_of("link"),   spelling_of("base"),
                                    spelling_of("title"), spelling_of("script"), spelling_of("style")};
  for (std::size_t index = 1; index + 1 < document.nodes.size(); ++index) {
    Node& tag = document.nodes[index];
    const std::uint32_t name = document.nodes[index + 1].first_token;
    if (tag.symbol != k_error_symbol && name == tag.first_token + 1 && name < tag.end_token &&
        document.tokens[tag.first_token].spelling == spelling_of("<") &&
        std::ranges::count(frame, document.tokens[name].spelling) > 0) {
      tag.role = Role::import;
    }
  }
}

}  // namespace

Language html_language() {
  const GrammarSpec grammar{
      .load = tree_sitter_html,
      .lexemes =
          {
              {Lexeme::string, "attribute_value quoted_attribute_value"},
              // Honest pages share their structure, so one with other text in it is another page.
              {Lexeme::word, "text entity doctype tag_name attribute_name end_tag erroneous_end_tag"},
              {Lexeme::embedded, "raw_text"},
          },
      .roles =
          {
              {Role::comment, "comment"},
              {Role::import, "doctype"},
              {Role::modifier, "end_tag erroneous_end_tag"},
          },
      .is_markup = true,
      .amend = set_page_frame_aside,
  };
  return {
      .name = "html",
      .title = "HTML, Vue, Svelte",
      .aliases = "vue svelte",
      .extensions = ".html .htm .xhtml .vue .svelte",
      .dialect = {.block_comments = "<!-- -->", .name_characters = "-", .ignores_case = true, .has_escapes = false},
      .grammar = grammar,
  };
}

}  // namespace twinprint
