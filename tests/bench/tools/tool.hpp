#pragma once

#include <algorithm>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "core/lang/language.hpp"
#include "core/lang/languages.hpp"
#include "core/util/error.hpp"

namespace twinprint {

struct SourceFile {
  std::filesystem::path path;
  const Language* language = nullptr;
};

/// The files under the folders whose extension names a language with a grammar, by path. Throws if there is none.
inline std::vector<SourceFile> find_source_files(std::span<const std::string> folders) {
  std::vector<SourceFile> files;
  for (const std::string& folder : folders) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
      const auto name = entry.is_regular_file() ? choose_language(entry.path().native(), "") : std::nullopt;
      const Language* language = name ? &language_named(*name) : nullptr;
      if (language != nullptr && language->has_grammar()) {
        files.push_back({.path = entry.path(), .language = language});
      }
    }
  }
  if (files.empty()) {
    throw Error("there is no file in a language with a grammar; give a folder of submissions");
  }
  std::ranges::sort(files, {}, [](const SourceFile& file) -> const std::string& { return file.path.native(); });
  return files;
}

/// The body of `main`: gives the exit status.
inline int run_tool(int argc, char** argv, void (*tool)(std::span<const std::string> arguments)) try {
  tool(std::vector<std::string>(argv + 1, argv + argc));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
  return 2;
}

}  // namespace twinprint
