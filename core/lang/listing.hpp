#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// The text of a word processor's file, told apart into code and prose by the look of each line.
struct CodeListing {
  std::string code;  ///< With the prose and the headings around it emptied, so that lines keep their numbers.
  bool is_mostly_code = false;  ///< Neither holds for code of a kind that has no telling marks.
  bool is_mostly_prose = false;
};

CodeListing find_listing(std::string_view text);

/// The language whose usual phrases the code has most of; none if it has too few of any.
std::optional<std::string_view> guess_language(std::string_view code);

}  // namespace twinprint
