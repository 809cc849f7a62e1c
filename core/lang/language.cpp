#include "core/lang/language.hpp"

#include <algorithm>

#include "core/lang/definitions/definitions.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {

std::vector<std::string_view> split_words(Words words) { return split_at(words, ' '); }

GrammarSpec GrammarSpec::extended(const GrammarSpec& more) const {
  GrammarSpec result = *this;
  result.load = more.load != nullptr ? more.load : load;
  result.passes_references |= more.passes_references;
  result.has_docstrings |= more.has_docstrings;
  result.assignment_declares |= more.assignment_declares;
  result.reserved_names.insert(result.reserved_names.end(), more.reserved_names.begin(), more.reserved_names.end());
  result.lexemes.insert(result.lexemes.end(), more.lexemes.begin(), more.lexemes.end());
  result.roles.insert(result.roles.end(), more.roles.begin(), more.roles.end());
  result.slots.insert(result.slots.end(), more.slots.begin(), more.slots.end());
  return result;
}

const std::vector<Language>& all_languages() {
  static const std::vector<Language> all = [] {
    std::vector<Language> list = {c_language(),          cpp_language(),        java_language(),   python_language(),
                                  javascript_language(), typescript_language(), tsx_language(),    csharp_language(),
                                  go_language(),         rust_language(),       kotlin_language(), swift_language(),
                                  haskell_language(),    php_language(),        ruby_language(),   scala_language(),
                                  ocaml_language(),      shell_language(),      lua_language(),    julia_language(),
                                  html_language(),       css_language()};
    const std::vector<Language> others = languages_without_grammar();
    list.insert(list.end(), others.begin(), others.end());
    return list;
  }();
  return all;
}

std::size_t language_index(std::string_view name) {
  const auto found = std::ranges::find(all_languages(), name, &Language::name);
  if (found == all_languages().end()) {
    throw Error("there is no language '{}'; `twinprint languages` lists them", name);
  }
  return static_cast<std::size_t>(found - all_languages().begin());
}

}  // namespace twinprint
