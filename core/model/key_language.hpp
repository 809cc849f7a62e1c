#pragma once

#include <string>
#include <string_view>

namespace twinprint {

// A file's bytes do not say whether it is a program that quotes a document, or a document that holds a program. So for
// R Markdown and the like, the language in the DocumentKey says it: "r in prose".

inline constexpr std::string_view k_in_prose = " in prose";

inline std::string in_prose(std::string_view language) { return std::string(language).append(k_in_prose); }

/// The proper name in a DocumentKey's language.
inline std::string_view language_of_key(std::string_view language) {
  return language.substr(0, language.find(k_in_prose));
}

}  // namespace twinprint
