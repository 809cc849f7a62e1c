#include "core/lang/parser/parse.hpp"

#include <limits>
#include <mutex>
#include <optional>

#include <tree_sitter/api.h>

#include "core/lang/parser/grammar.hpp"
#include "core/lang/parser/lexer.hpp"
#include "core/lang/parser/missing_braces.hpp"
#include "core/lang/parser/parse_budget.hpp"
#include "core/lang/parser/tree_reader.hpp"
#include "core/lang/plain_text.hpp"
#include "core/util/c_handle.hpp"

namespace twinprint {
namespace {

/// What reads one language. It is made on first use, as most runs meet few languages.
struct FrontEnd {
  std::once_flag made;
  std::optional<Grammar> grammar;
  std::optional<Lexer> lexer;
};

const FrontEnd& front_end_of(std::size_t index) {
  static std::vector<FrontEnd> front_ends(all_languages().size());
  FrontEnd& front_end = front_ends[index];
  std::call_once(front_end.made, [&] {
    const Language& language = all_languages()[index];
    std::vector<std::string_view> keywords;
    if (language.has_grammar()) {
      keywords = front_end.grammar.emplace(language.grammar).keywords();
    }
    front_end.lexer.emplace(language.dialect, keywords);
  });
  return front_end;
}

/// Hands the parser its text, always with a line feed at the end: without one, Kotlin's scanner can loop for ever.
const char* read_source(void* payload, std::uint32_t offset, TSPoint /*place*/, std::uint32_t* size) {
  const std::string_view text = *static_cast<std::string_view*>(payload);
  std::string_view rest = offset == text.size() && !text.ends_with('\n') ? "\n" : "";
  if (offset < text.size()) {
    rest = text.substr(offset);
  }
  *size = static_cast<std::uint32_t>(rest.size());
  return rest.data();
}

/// The tree lives as long as the budget. Null if that ran out.
const TSTree* parse_tree(std::string_view text, const Grammar& grammar, ParseBudget& budget) {
  const CHandle<TSParser, ts_parser_delete> parser(ts_parser_new());
  ts_parser_set_language(parser.get(), grammar.language());
  const TSInput input{.payload = &text, .read = read_source, .encoding = TSInputEncodingUTF8};
  const TSParseOptions options{.payload = &budget, .progress_callback = [](TSParseState* state) {
                                 return static_cast<const ParseBudget*>(state->payload)->is_spent();
                               }};
  return ts_parser_parse_with_options(parser.get(), nullptr, input, options);
}

bool has_syntax_error(const TSTree& tree) { return ts_node_has_error(ts_tree_root_node(&tree)); }

/// Fills the document, or says which limit the text is past.
std::optional<Skipped> read_with_grammar(std::string_view text, const FrontEnd& front_end, const Limits& limits,
                                         double time_share, Document& document) {
  ParseBudget budget(limits, time_share);
  const TSTree* tree = parse_tree(text, *front_end.grammar, budget);
  if (tree == nullptr) {
    return budget.refusal();
  }
  const auto read = [&](const TSTree& chosen, std::string_view its_text) -> std::optional<Skipped> {
    if (read_tree(chosen, its_text, *front_end.grammar, *front_end.lexer, limits.syntax_depth, document)) {
      return std::nullopt;
    }
    return past_limit("its syntax nests too deep", limits, &Limits::syntax_depth);
  };
  if (has_syntax_error(*tree)) {
    const MissingBraces braces(text, *front_end.lexer);
    const TSTree* mended = braces.empty() ? nullptr : parse_tree(braces.mended(), *front_end.grammar, budget);
    if (mended != nullptr && !has_syntax_error(*mended)) {
      std::optional<Skipped> refusal = read(*mended, braces.padded());
      braces.restore_offsets(document.tokens);
      braces.restore_offsets(document.comments);
      return refusal;
    }
  }
  return read(*tree, text);
}

}  // namespace

std::variant<Document, Skipped> parse(SourceText source, std::string_view language, const Limits& limits,
                                      double time_share) {
  const FrontEnd& front_end = front_end_of(language_index(language));
  if (source.text.size() >= std::numeric_limits<std::int32_t>::max()) {
    return Skipped{.reason = Skipped::Reason::over_limit, .message = "its text is 2 GiB or more. Split the file."};
  }
  Document document{.language = std::string(language), .source = std::move(source)};
  const PlainText plain(document.source.text);
  if (front_end.grammar) {
    if (std::optional<Skipped> refusal = read_with_grammar(plain.text(), front_end, limits, time_share, document)) {
      return *refusal;
    }
  } else if (language == k_text_language) {
    document.tokens = read_words(plain.text());
  } else {
    front_end.lexer->read(plain.text(), 0, document);
  }
  plain.restore_offsets(document.tokens);
  plain.restore_offsets(document.comments);
  document.line_starts = find_line_starts(document.source.text);
  return document;
}

std::string_view document_scheme() { return "document-6"; }

}  // namespace twinprint
