#pragma once

#include <vector>

#include "core/lang/language.hpp"

namespace twinprint {

Language c_language();
Language cpp_language();
Language csharp_language();
Language css_language();
Language go_language();
Language haskell_language();
Language html_language();
Language java_language();
Language javascript_language();
Language julia_language();
Language kotlin_language();
Language lua_language();
Language ocaml_language();
Language php_language();
Language python_language();
Language ruby_language();
Language rust_language();
Language scala_language();
Language shell_language();
Language swift_language();
Language tsx_language();
Language typescript_language();

// Tables that JavaScript and TypeScript share.
GrammarSpec ecmascript_tables();
GrammarSpec jsx_tables();

/// The dialects of the generic tokenizer, and `text` last.
std::vector<Language> languages_without_grammar();

}  // namespace twinprint
