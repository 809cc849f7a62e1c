#include "core/source/borrowed/linguist.hpp"

#include <memory>
#include <string>

#include <unicode/regex.h>

#include "core/source/borrowed/name_list.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Some patterns take time with the square of a path's length.
constexpr std::size_t k_longest_listed_path = 300;

std::unique_ptr<const icu::RegexPattern> compile_vendor_list() {
  std::string choices;
  for (const std::string_view line : split_at(linguist_vendor_list(), '\n')) {
    if (line.starts_with("- ")) {
      choices.append(choices.empty() ? "" : "|").append(line.substr(2));
    }
  }
  UErrorCode status = U_ZERO_ERROR;
  std::unique_ptr<const icu::RegexPattern> pattern(
      icu::RegexPattern::compile(icu::UnicodeString::fromUTF8(choices), 0, status));
  if (choices.empty() || U_FAILURE(status) != 0) {
    throw Error("this program was built with a vendor.yml that it cannot read. Build it with Linguist's own.");
  }
  return pattern;
}

}  // namespace

bool linguist_lists(std::string_view path) {
  static const std::unique_ptr<const icu::RegexPattern> pattern = compile_vendor_list();
  if (path.size() > k_longest_listed_path) {
    return false;
  }
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(without_packages(path));
  UErrorCode status = U_ZERO_ERROR;
  const std::unique_ptr<icu::RegexMatcher> matcher(pattern->matcher(text, status));
  return matcher && matcher->find(status) != 0;
}

}  // namespace twinprint
