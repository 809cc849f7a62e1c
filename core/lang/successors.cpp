#include "core/lang/successors.hpp"

#include "core/lang/file_name.hpp"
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

bool successor_needs_content(std::string_view path, std::string_view stored) {
  if (is_notebook_name(path)) {
    return stored == "python" || stored == "ocaml";
  }
  const auto is_named = [&](std::string_view extension) { return read_file_name(path).extension == extension; };
  return (stored == k_generic_language && (is_named(".pl") || is_named(""))) ||
         (stored == "matlab" && is_named(".m")) || (stored == "verilog" && is_named(".v")) ||
         (stored == "assembly" && is_named(".asm"));
}

}  // namespace twinprint
