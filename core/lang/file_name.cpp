#include "core/lang/file_name.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/source/kinds/endings.hpp"
#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

const Language* language_with_extension(std::string_view extension) {
  static const auto by_extension = [] {
    std::unordered_map<std::string_view, const Language*> map;
    for (const Language& language : all_languages()) {
      for (const std::string_view known : split_words(language.extensions)) {
        map.emplace(known, &language);
      }
    }
    return map;
  }();
  const auto found = by_extension.find(extension);
  return found == by_extension.end() ? nullptr : found->second;
}

}  // namespace

bool has_word(Words words, std::string_view word) {
  const std::vector<std::string_view> list = split_words(words);
  return std::ranges::find(list, word) != list.end();
}

FileName read_file_name(std::string_view path) {
  std::string_view name = base_name(path);
  // Editors and word processors put their own ending after the one that was typed.
  if (const std::string outer = ending_of(name); outer == ".txt" || ending_kind(name) == EndingKind::word_processor) {
    const std::string_view inner = name.substr(0, name.size() - outer.size());
    name = language_with_extension(ending_of(inner)) != nullptr ? inner : name;
  }
  const std::string extension = ending_of(name);
  return {.extension = extension,
          .capital_c = name.ends_with(".C"),
          .hidden = name.starts_with('.'),
          .is_text = ending_kind(name) == EndingKind::other,
          .language = language_with_extension(extension)};
}

bool takes_files_of(std::string_view asked, std::string_view own) {
  const auto are_both_of = [&](Words family) { return has_word(family, asked) && has_word(family, own); };
  return own == asked || are_both_of("c cpp") || are_both_of("ocaml sml") ||
         (asked == k_text_language && own == "html") || asked == k_generic_language;
}

}  // namespace twinprint
