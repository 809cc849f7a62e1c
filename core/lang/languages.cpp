#include "core/lang/languages.hpp"

#include <algorithm>
#include <ranges>
#include <unordered_map>

#include <fmt/format.h>

#include "core/lang/language.hpp"
#include "core/lang/sniff.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr Words k_prose_extensions = ".txt .md .markdown .rst .tex .adoc .org .text";
/// Never code, whichever language is asked for.
constexpr Words k_data_extensions =
    ".json .xml .yml .yaml .toml .ini .cfg .properties .csv .tsv .lock .log .in .out .dat .iml .svg .png .jpg .jpeg "
    ".gif .bmp .ico .pdf .doc .docx .odt .ppt .pptx .xls .xlsx .mp3 .mp4 .wav .ttf .zip .gz .tar .jar .class .o .a .so "
    ".dll .exe .pyc .db .sqlite .bin";

bool has_word(Words words, std::string_view word) {
  const std::vector<std::string_view> list = split_words(words);
  return std::ranges::find(list, word) != list.end();
}

/// What the name of a file says.
struct FileName {
  std::string extension;  ///< In lower case; empty if there is none. For `Main.java.txt` it is `.java`.
  bool capital_c = false;
  bool hidden = false;
  const Language* language = nullptr;

  /// `.h` and `.C` serve both C and C++.
  bool is_c_or_cpp() const { return extension == ".h" || capital_c; }
};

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

FileName read_file_name(std::string_view path) {
  const std::string_view name = base_name(path);
  const auto last_extension = [](std::string_view text) {
    const std::size_t dot = text.rfind('.');
    return dot == std::string_view::npos ? std::string_view() : text.substr(dot);
  };
  std::string_view extension = last_extension(name);
  if (lower_case(extension) == ".txt") {
    const std::string_view inner = last_extension(name.substr(0, name.size() - extension.size()));
    extension = language_with_extension(lower_case(inner)) != nullptr ? inner : extension;
  }
  return {.extension = lower_case(extension),
          .capital_c = extension == ".C",
          .hidden = name.starts_with('.'),
          .language = language_with_extension(lower_case(extension))};
}

/// Whether the file is a page that may hold code in the language that the user asked for.
bool is_page_for(const FileName& name, std::string_view asked) {
  return name.language != nullptr && name.language->name == "html" &&
         has_word("javascript typescript tsx php css", asked);
}

/// Whether the file is taken for the language that the user asked for, going by its name.
bool suits(const FileName& name, std::string_view asked) {
  if (name.language == nullptr) {
    if (has_word(k_prose_extensions, name.extension)) {
      return asked == k_text_language || name.extension == ".txt";
    }
    return !name.hidden && !has_word(k_data_extensions, name.extension);
  }
  const std::string_view own = name.language->name;
  const bool c_family = (asked == "cpp" && own == "c") || (asked == "c" && own == "cpp");
  const bool notebook = name.extension == ".ipynb" && asked != k_text_language;
  const bool is_akin = (asked == "ocaml" && own == "sml") || (asked == k_text_language && own == "html");
  return own == asked || c_family || is_akin || is_page_for(name, asked) || notebook || asked == k_generic_language;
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
  return asked.empty() ? name.language != nullptr || name.extension.empty() : suits(name, asked);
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
  if (!asked.empty()) {
    return suits(name, asked)
               ? std::optional(is_page_for(name, asked) ? name.language->name : language_named(asked).name)
               : std::nullopt;
  }
  if (name.is_c_or_cpp()) {
    return choose_c_or_cpp(name, text, neighbours);
  }
  if (name.language != nullptr) {
    return name.language->name;
  }
  return name.extension.empty() ? language_of_script(text) : std::nullopt;
}

bool language_needs_text(std::string_view path, std::string_view asked) {
  const FileName name = read_file_name(path);
  return asked.empty() && (name.is_c_or_cpp() || name.extension.empty());
}

}  // namespace twinprint
