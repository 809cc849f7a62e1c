#include "core/lang/languages.hpp"

#include <algorithm>
#include <array>
#include <ranges>

#include <fmt/format.h>

#include "core/lang/file_name.hpp"
#include "core/lang/language.hpp"
#include "core/lang/sniff.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Endings of data that can be text, and that some course may use for its own language. `generic` takes them.
constexpr Words k_text_data_extensions =
    ".conf .config .map .sum .jsonl .geojson .plist .resx .sln .csproj .vbproj .vcxproj .filters .user .rproj .cbp "
    ".depend .layout .ctxt .bluej .mf .ppm .pgm .eps .mat .pdb .ser .key";

/// A language that shares another's extension, and how its files are told.
struct Rival {
  Words extensions;
  std::string_view language;
  bool (*fits)(std::string_view text);
};

constexpr auto k_rivals = std::to_array<Rival>({
    {".pl .pro", "prolog", looks_like_prolog},
    {".m", "objc", looks_like_objective_c},
    {".v", "coq", looks_like_coq},
    {".asm", "hdl", looks_like_hack},
    {".l", "lisp", looks_like_lisp},
    {".f .for .ftn .f77", "fortran", looks_like_free_fortran},
});

const Rival* rival_for(const FileName& name) {
  const auto* const rival =
      std::ranges::find_if(k_rivals, [&](const Rival& one) { return has_word(one.extensions, name.extension); });
  return rival == k_rivals.end() ? nullptr : rival;
}

/// Whoever asks for Fortran means both of its forms.
bool leaves_form_open(const FileName& name, std::string_view asked) {
  return asked == "fortran" && name.language != nullptr && name.language->name == "fortran77";
}

/// Whether the file is a page that may hold code in the language that the user asked for.
bool is_page_for(const FileName& name, std::string_view asked) {
  return name.language != nullptr && name.language->name == "html" &&
         has_word("javascript typescript tsx php css", asked);
}

/// Whether the file is taken for the language that the user asked for, going by its name.
bool suits(const FileName& name, std::string_view asked) {
  if (const Rival* const rival = rival_for(name); rival != nullptr && rival->language == asked) {
    return true;
  }
  if (name.language == nullptr) {
    if (has_word(k_prose_extensions, name.extension)) {
      return asked == k_text_language || name.extension == ".txt";
    }
    return !name.hidden &&
           (name.is_text || (asked == k_generic_language && has_word(k_text_data_extensions, name.extension)));
  }
  const bool notebook = name.extension == ".ipynb" && asked != k_text_language;
  return takes_files_of(asked, name.language->name) || is_page_for(name, asked) || notebook || name.has_chunks();
}

std::string_view choose_c_or_cpp(const FileName& name, std::string_view text, const Neighbours& neighbours) {
  const bool among_cpp = !name.capital_c && neighbours.has_cpp() && !neighbours.has_c();
  return among_cpp || looks_like_cpp(text) ? "cpp" : "c";
}

std::optional<std::string_view> language_of_script(std::string_view text) {
  const std::string_view interpreter = interpreter_of(text);
  for (const Language& language : all_languages()) {
    if (has_word(language.interpreters, interpreter)) {
      return language.name;
    }
  }
  return interpreter.empty() ? std::nullopt : std::optional(k_generic_language);
}

}  // namespace

std::span<const LanguageInfo> languages() {
  static const std::vector<LanguageInfo> infos = [] {
    std::vector<LanguageInfo> list;
    for (const Language& language : all_languages()) {
      const Words extensions = language.name == k_text_language ? k_prose_extensions : language.extensions;
      list.push_back({language.name, language.title, split_words(extensions), language.has_grammar()});
    }
    return list;
  }();
  return infos;
}

std::optional<std::string_view> find_language(std::string_view name) {
  const std::string lower = lower_case(name);
  for (const Language& language : all_languages()) {
    if (language.name == lower || has_word(language.aliases, lower)) {
      return language.name;
    }
  }
  return std::nullopt;
}

std::string_view checked_language(std::string_view name) {
  if (const std::optional<std::string_view> found = find_language(name)) {
    return *found;
  }
  throw Error("there is no language '{}'. Choose from: {}.", name,
              fmt::join(all_languages() | std::views::transform(&Language::name), ", "));
}

std::string_view asked_language(std::string_view name) {
  return name.empty() ? std::string_view() : checked_language(name);
}

bool could_be_source(std::string_view path, std::string_view asked) {
  const FileName name = read_file_name(path);
  return asked.empty() ? name.language != nullptr || name.extension.empty() || rival_for(name) != nullptr
                       : suits(name, asked);
}

void Neighbours::add(std::string_view path) {
  const FileName name = read_file_name(path);
  if (name.language != nullptr && !name.is_c_or_cpp()) {
    m_has_c = m_has_c || name.language->name == "c";
    m_has_cpp = m_has_cpp || name.language->name == "cpp";
  }
}

std::optional<std::string_view> choose_language(std::string_view path, std::string_view text,
                                                const Neighbours& neighbours, std::string_view asked) {
  const FileName name = read_file_name(path);
  if (!asked.empty() && !leaves_form_open(name, asked)) {
    return suits(name, asked)
               ? std::optional(is_page_for(name, asked) ? name.language->name : language_named(asked).name)
               : std::nullopt;
  }
  if (name.is_c_or_cpp()) {
    return choose_c_or_cpp(name, text, neighbours);
  }
  if (const Rival* const rival = rival_for(name); rival != nullptr && rival->fits(text)) {
    return rival->language;
  }
  if (name.language != nullptr) {
    return name.language->name;
  }
  return name.extension.empty() ? language_of_script(text) : std::nullopt;
}

bool language_needs_text(std::string_view path, std::string_view asked) {
  const FileName name = read_file_name(path);
  const bool is_open = name.is_c_or_cpp() || name.extension.empty() || rival_for(name) != nullptr;
  return asked.empty() ? is_open : leaves_form_open(name, asked);
}

}  // namespace twinprint
