#include "core/lang/parse.hpp"

#include <chrono>
#include <ctime>
#include <limits>
#include <mutex>
#include <optional>

#include <fmt/core.h>
#include <tree_sitter/api.h>

#include "core/lang/grammar.hpp"
#include "core/lang/lexer.hpp"
#include "core/lang/missing_braces.hpp"
#include "core/lang/plain_text.hpp"
#include "core/lang/tree_reader.hpp"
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

/// Counts this thread's processor time, so that a busy machine refuses no more files than an idle one.
class ParseTimer {
 public:
  explicit ParseTimer(std::uint64_t milliseconds) : m_allowed(static_cast<double>(milliseconds)) {}

  /// The wall clock is asked first because it is far cheaper.
  bool expired() const {
    return std::chrono::steady_clock::now() - m_wall_start >= m_allowed && thread_time() - m_thread_start >= m_allowed;
  }

 private:
  static std::chrono::nanoseconds thread_time() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
  }

  std::chrono::duration<double, std::milli> m_allowed;
  std::chrono::steady_clock::time_point m_wall_start = std::chrono::steady_clock::now();
  std::chrono::nanoseconds m_thread_start = thread_time();
};

/// Null if time ran out.
CHandle<TSTree, ts_tree_delete> parse_tree(std::string_view text, const Grammar& grammar, ParseTimer timer) {
  thread_local const CHandle<TSParser, ts_parser_delete> parser(ts_parser_new());
  ts_parser_set_language(parser.get(), grammar.language());
  const TSInput input{.payload = &text,
                      .read =
                          [](void* payload, std::uint32_t offset, TSPoint, std::uint32_t* size) {
                            const std::string_view all = *static_cast<std::string_view*>(payload);
                            const std::string_view rest = all.substr(std::min<std::size_t>(offset, all.size()));
                            *size = static_cast<std::uint32_t>(rest.size());
                            return rest.data();
                          },
                      .encoding = TSInputEncodingUTF8};
  const TSParseOptions options{.payload = &timer, .progress_callback = [](TSParseState* state) {
                                 return static_cast<const ParseTimer*>(state->payload)->expired();
                               }};
  CHandle<TSTree, ts_tree_delete> tree(ts_parser_parse_with_options(parser.get(), nullptr, input, options));
  ts_parser_reset(parser.get());
  return tree;
}

Skipped past_parse_limit(std::string_view cause, std::string_view limit) {
  return {.reason = Skipped::Reason::over_limit,
          .message = fmt::format("{}; if the file is real work, raise the limit {}", cause, limit)};
}

bool has_syntax_error(const TSTree& tree) { return ts_node_has_error(ts_tree_root_node(&tree)); }

/// Fills the document, or says which limit the text is past.
std::optional<Skipped> read_with_grammar(std::string_view text, const FrontEnd& front_end, const Limits& limits,
                                         Document& document) {
  const ParseTimer timer(limits.parse_milliseconds);
  const auto tree = parse_tree(text, *front_end.grammar, timer);
  if (!tree) {
    return past_parse_limit(fmt::format("parsing takes more than {} ms", limits.parse_milliseconds),
                            "parse_milliseconds");
  }
  const auto read = [&](const TSTree& chosen, std::string_view its_text) -> std::optional<Skipped> {
    if (read_tree(chosen, its_text, *front_end.grammar, *front_end.lexer, limits.syntax_depth, document)) {
      return std::nullopt;
    }
    return past_parse_limit(fmt::format("its syntax nests more than {} deep", limits.syntax_depth), "syntax_depth");
  };
  if (has_syntax_error(*tree)) {
    const MissingBraces braces(text, *front_end.lexer);
    const auto mended = braces.empty() ? nullptr : parse_tree(braces.mended(), *front_end.grammar, timer);
    if (mended && !has_syntax_error(*mended)) {
      std::optional<Skipped> refusal = read(*mended, braces.padded());
      braces.restore_offsets(document.tokens);
      braces.restore_offsets(document.comments);
      return refusal;
    }
  }
  return read(*tree, text);
}

}  // namespace

std::variant<Document, Skipped> parse(SourceText source, std::string_view language, const Limits& limits) {
  const FrontEnd& front_end = front_end_of(language_index(language));
  if (source.text.size() >= std::numeric_limits<std::int32_t>::max()) {
    return Skipped{.reason = Skipped::Reason::over_limit, .message = "its text is 2 GiB or more; split the file"};
  }
  Document document{.language = std::string(language), .source = std::move(source)};
  const PlainText plain(document.source.text);
  if (front_end.grammar) {
    if (std::optional<Skipped> refusal = read_with_grammar(plain.text(), front_end, limits, document)) {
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

std::string_view document_scheme() { return "document-3"; }

}  // namespace twinprint
