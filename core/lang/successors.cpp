#include "core/lang/successors.hpp"

#include "core/lang/language.hpp"
#include "core/lang/languages.hpp"
#include "core/source/decode/notebook.hpp"

namespace twinprint {

std::string_view successor_language(std::string_view path, std::string_view stored) {
  if ((stored != k_generic_language && stored != "ocaml") || is_notebook_name(path) || language_needs_text(path)) {
    return stored;
  }
  return choose_language(path, "").value_or(stored);
}

}  // namespace twinprint
