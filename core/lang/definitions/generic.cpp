#include "core/lang/definitions/definitions.hpp"

namespace twinprint {

std::vector<Language> languages_without_grammar() {
  return {
      {.name = k_generic_language,
       .title = "Other source",
       .dialect = {.line_comments = "// #", .block_comments = "/* */"}},
      {.name = k_text_language, .title = "Prose"},
  };
}

}  // namespace twinprint
