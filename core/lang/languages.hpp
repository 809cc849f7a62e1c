#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace twinprint {

// Which language a file is read as. Every function here is thread-safe. Paths use `/`, and the names that are returned
// live for ever.

struct LanguageInfo {
  std::string_view name;                     ///< What --language and parse() take, such as "cpp".
  std::string_view title;                    ///< For people, such as "C++".
  std::vector<std::string_view> extensions;  ///< In lower case, with the dot.
  bool has_grammar = false;
};

/// Those with a grammar first, then those of the generic tokenizer, then `text`.
std::span<const LanguageInfo> languages();

/// The proper name for one that a user gave, in any case or as a usual alias ("C++", "js").
std::optional<std::string_view> find_language(std::string_view name);

/// As find_language(), but throws Error, listing the valid names, if there is none.
std::string_view checked_language(std::string_view name);

/// As checked_language(), but an empty name, which asks for no language, stays empty.
std::string_view asked_language(std::string_view name);

/// Whether choose_language() could take a file with this path, so that others need not be read.
/// `asked` comes from asked_language().
bool could_be_source(std::string_view path, std::string_view asked = {});

/// What the paths of a submission say about its files whose extension leaves the language open.
class Neighbours {
 public:
  void add(std::string_view path);
  bool has_c() const { return m_has_c; }
  bool has_cpp() const { return m_has_cpp; }

 private:
  bool m_has_c = false;
  bool m_has_cpp = false;
};

/// The language of a file, or none if it is not source. `text` is decoded; of a notebook, the joined code cells.
/// With `asked`, it is that language for every file that could hold it: one with its extension, `.txt`, an unknown
/// extension or none. Files of other languages then give none, and so does known data such as `.json` or `.png`.
std::optional<std::string_view> choose_language(std::string_view path, std::string_view text,
                                                const Neighbours& neighbours = {}, std::string_view asked = {});

/// Whether the answer of choose_language() can depend on the text or the neighbours. If not, the text may be empty.
bool language_needs_text(std::string_view path, std::string_view asked = {});

}  // namespace twinprint
