#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "core/lang/role.hpp"

struct TSLanguage;

namespace twinprint {

struct Document;

// A language is data. docs/languages.md explains how to write one of these.

/// Words with spaces between them.
using Words = std::string_view;

std::vector<std::string_view> split_words(Words words);

/// How the text of a syntax node becomes tokens, where its role and spelling do not say.
enum class Lexeme : std::uint8_t {
  by_role,
  number,
  string,         ///< One token, whatever nodes it holds.
  interpolation,  ///< Code inside a string, which keeps its tokens.
  unparsed,       ///< Code that the grammar leaves in one piece. It goes through the generic tokenizer.
  blank,
  word,      ///< One keyword, whatever its case and whatever nodes it holds.
  embedded,  ///< Text in another language: a script or style in markup, or the markup around code.
};

template <typename T>
using Table = std::vector<std::pair<T, Words>>;

struct GrammarSpec {
  const TSLanguage* (*load)() = nullptr;
  Table<Lexeme> lexemes;
  /// `node`, or `node>child` for a node that has such a child or token. The second form wins.
  Table<Role> roles;
  /// `field`, or in rising order of rank: `parent#index` (among named children), `parent>child`, `parent@token` (the
  /// first named child after that token) and `parent.field`.
  Table<Slot> slots;
  /// Keywords that the grammar takes for names.
  Table<Role> reserved_names;
  bool passes_references = false;    ///< A call can change a variable that is its argument, with no mark at the call.
  bool has_docstrings = false;       ///< A string that stands alone is a comment.
  bool assignment_declares = false;  ///< Variables have no declarations, and belong to their function.

  /// Nodes whose body has no node of its own. Their children without a slot are gathered into a block.
  Words bare_bodies;
  /// A call of one of these is an import.
  Words import_calls;
  /// A name that starts with one of these characters is a field or a global, wherever it is assigned.
  std::string_view field_sigils;
  /// `.` or `::`, if here it is an operator that selects no member.
  std::string_view plain_operator;
  bool assignment_makes_globals = false;  ///< Assigning to a name that was not declared makes a global.
  bool closures_share_variables = false;  ///< Though assignment declares, a closure can set the variables around it.
  bool is_markup = false;                 ///< Its words may name what the code embedded in it defines.
  /// Corrects the nodes in ways that the tables cannot say. `text` is what the tokens point into.
  void (*amend)(Document& document, std::string_view text) = nullptr;
  /// For a scanner that calls itself: no less than how deep it can go in the text.
  std::size_t (*scanner_depth)(std::string_view text) = nullptr;

  /// This with more rows and the first three traits, for a language that extends another. Later rows win.
  GrammarSpec extended(const GrammarSpec& more) const;
};

/// What the generic tokenizer needs. With a grammar, it reads only macro bodies and what the parser gave up on.
struct Dialect {
  /// The length of what starts at that offset, where a token could; 0 if it is something else.
  using Form = std::size_t (*)(std::string_view text, std::size_t at);

  Words line_comments;
  Words block_comments;  ///< Opener and closer in turn.
  std::string_view quotes = "\"'";
  std::string_view name_characters;  ///< Beside letters, digits and `_`.
  Words keywords;                    ///< In lower case if case is ignored. A grammar's own keywords are added.
  bool ignores_case = false;
  bool has_escapes = true;            ///< A backslash in a string protects the next character.
  bool has_immediates = false;        ///< A `#` straight before a number opens no comment.
  bool comments_start_words = false;  ///< A `#` within a word opens no comment, as in `$#`.
  bool has_primes = false;            ///< A `'` straight after a value opens no string.
  bool nests_comments = false;        ///< A block comment may hold another.
  std::string_view name_quotes;       ///< What stands between two of one of these is a name.
  Form other_comment = nullptr;       ///< Tried before the lists.
  Form other_literal = nullptr;       ///< Tried before `quotes`. It is a string.
};

struct Language {
  std::string_view name;
  std::string_view title;
  Words aliases;
  Words extensions;
  Words interpreters;  ///< As named in a `#!` line, without a version.
  Dialect dialect;
  GrammarSpec grammar;

  bool has_grammar() const { return grammar.load != nullptr; }
};

inline constexpr std::string_view k_text_language = "text";
inline constexpr std::string_view k_generic_language = "generic";

/// Those with a grammar first, then those of the generic tokenizer, then `text`. Stored documents hold the places
/// of the former, so another order of those needs a new document_scheme().
const std::vector<Language>& all_languages();

/// The place in all_languages() of a proper name. Throws Error if there is none.
std::size_t language_index(std::string_view name);

inline const Language& language_named(std::string_view name) { return all_languages()[language_index(name)]; }

}  // namespace twinprint
