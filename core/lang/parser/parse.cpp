#include "core/lang/parser/parse.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <mutex>
#include <optional>

#include <tree_sitter/api.h>

#include "core/lang/embedded.hpp"
#include "core/lang/parser/grammar.hpp"
#include "core/lang/parser/lexer.hpp"
#include "core/lang/parser/markup.hpp"
#include "core/lang/parser/missing_braces.hpp"
#include "core/lang/parser/parse_budget.hpp"
#include "core/lang/parser/tree_reader.hpp"
#include "core/lang/plain_text.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// What a thread's stack surely holds, however far `syntax_depth` is raised.
constexpr std::uint64_t k_most_scanner_depth = 10'000;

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

/// Reads one file and the parts embedded in it, all within one budget.
class FileReader {
 public:
  FileReader(const Limits& limits, double time_share) : m_limits(limits), m_budget(limits, time_share) {}

  /// Fills the document, or says which limit the text is past.
  std::optional<Skipped> read(std::string_view text, std::size_t language, Document& document) {
    const FrontEnd& front_end = front_end_of(language);
    const GrammarSpec& spec = all_languages()[language].grammar;
    if (spec.scanner_depth != nullptr &&
        spec.scanner_depth(text) > std::min(m_limits.syntax_depth, k_most_scanner_depth)) {
      return too_deep();
    }
    const bool is_markup = spec.is_markup;
    const TSTree* tree = is_markup ? parse_tree(smooth_markup(text), *front_end.grammar, m_budget)
                                   : parse_tree(text, *front_end.grammar, m_budget);
    if (tree == nullptr) {
      return m_budget.refusal();
    }
    if (!is_markup && has_syntax_error(*tree)) {
      const MissingBraces braces(text, *front_end.lexer);
      const TSTree* mended = braces.empty() ? nullptr : parse_tree(braces.mended(), *front_end.grammar, m_budget);
      if (mended != nullptr && !has_syntax_error(*mended)) {
        std::optional<Skipped> refusal = read_parsed(*mended, braces.padded(), language, document);
        braces.restore_offsets(document.tokens);
        braces.restore_offsets(document.comments);
        return refusal;
      }
    }
    return read_parsed(*tree, text, language, document);
  }

 private:
  Skipped too_deep() const { return past_limit("its syntax nests too deep", m_limits, &Limits::syntax_depth); }

  std::optional<Skipped> read_parsed(const TSTree& tree, std::string_view text, std::size_t language,
                                     Document& document) {
    const FrontEnd& front_end = front_end_of(language);
    const GrammarSpec& spec = all_languages()[language].grammar;
    const auto holes = read_tree(tree, text, *front_end.grammar, *front_end.lexer, m_limits.syntax_depth, document);
    if (!holes) {
      return too_deep();
    }
    if (spec.amend != nullptr) {
      spec.amend(document, text);
    }
    if (holes->empty()) {
      return std::nullopt;
    }
    return spec.is_markup ? fill_with_code(*holes, text, language, document) : fill_with_markup(*holes, text, document);
  }

  /// Each script or style is parsed on its own. Data is one string.
  std::optional<Skipped> fill_with_code(const std::vector<Hole>& holes, std::string_view text, std::size_t markup,
                                        Document& page) {
    std::deque<Document> parts;
    std::vector<Filling> fillings;
    for (const Hole& hole : holes) {
      const std::string_view code = text.substr(hole.begin, hole.end - hole.begin);
      if (std::ranges::all_of(code, is_blank_byte)) {
        continue;
      }
      const std::optional<std::size_t> language = language_of_hole(page, text, hole);
      Document& part = parts.emplace_back();
      if (!language) {
        part.tokens.push_back(make_token(code, 0, code.size(), TokenKind::string));
      } else if (m_budget.is_spent()) {
        return m_budget.refusal();
      } else if (std::optional<Skipped> refusal = read(code, *language, part)) {
        return refusal;
      }
      fillings.push_back({.hole = hole, .language = language.value_or(markup), .part = &part, .offset = hole.begin});
    }
    graft(page, text, fillings);
    return std::nullopt;
  }

  /// The markup is parsed as a whole, since an element may begin in one hole and end in another.
  std::optional<Skipped> fill_with_markup(const std::vector<Hole>& holes, std::string_view text, Document& program) {
    const std::size_t html = language_index("html");
    Document page;
    if (std::optional<Skipped> refusal = read(markup_around_code(text, holes), html, page)) {
      return refusal;
    }
    std::vector<Filling> fillings;
    fillings.reserve(holes.size());
    for (const Hole& hole : holes) {
      fillings.push_back({.hole = hole, .language = html, .part = &page});
    }
    graft(program, text, fillings);
    return std::nullopt;
  }

  const Limits& m_limits;
  ParseBudget m_budget;
};

/// A page with PHP in it is a PHP program, whatever its name.
std::optional<Skipped> read_with_grammar(std::string_view text, const Limits& limits, double time_share,
                                         Document& document) {
  const bool holds_php = document.language == "html" &&
                         (text.find("<?php") != std::string_view::npos || text.find("<?=") != std::string_view::npos);
  const std::size_t language = language_index(holds_php ? "php" : document.language.c_str());
  std::optional<Skipped> refusal = FileReader(limits, time_share).read(text, language, document);
  if (holds_php && !refusal) {
    document.nodes.front().symbol = embedded_symbol(language);
  }
  return refusal;
}

/// To PHP's grammar, an excerpt without tags is all one piece of text.
bool is_php_excerpt(std::string_view language, std::string_view text) {
  return language == "php" && text.find("<?") == std::string_view::npos && text.find("</") == std::string_view::npos;
}

std::variant<Document, Skipped> read_document(SourceText source, std::string_view language, const Limits& limits,
                                              double time_share, bool uses_grammar) {
  const FrontEnd& front_end = front_end_of(language_index(language));
  if (source.text.size() >= std::numeric_limits<std::int32_t>::max()) {
    return Skipped{.reason = Skipped::Reason::over_limit, .message = "its text is 2 GiB or more. Split the file."};
  }
  Document document{.language = std::string(language), .source = std::move(source)};
  const PlainText plain(document.source.text);
  if (uses_grammar && front_end.grammar && !is_php_excerpt(language, plain.text())) {
    if (std::optional<Skipped> refusal = read_with_grammar(plain.text(), limits, time_share, document)) {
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

}  // namespace

std::variant<Document, Skipped> parse(SourceText source, std::string_view language, const Limits& limits,
                                      double time_share) {
  return read_document(std::move(source), language, limits, time_share, /*uses_grammar=*/true);
}

Document parse_or_tokenize(SourceText source, std::string_view language, const Limits& limits) {
  std::variant<Document, Skipped> made = parse(source, language, limits);
  if (std::holds_alternative<Skipped>(made)) {
    made = read_document(std::move(source), language, limits, 1, /*uses_grammar=*/false);
  }
  if (const Skipped* skipped = std::get_if<Skipped>(&made)) {
    throw Error("a file cannot be read: {}", skipped->message);
  }
  return std::get<Document>(std::move(made));
}

std::string_view document_scheme() { return "document-6"; }

}  // namespace twinprint
