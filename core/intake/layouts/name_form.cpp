#include "core/intake/layouts/name_form.hpp"

#include <unicode/regex.h>
#include <unicode/utext.h>

#include "core/util/error.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_longest_matched_name = 1024;
/// In ICU's unit, which is 10,000 steps of the matcher.
constexpr std::int32_t k_most_matching_work = 100;

bool failed(UErrorCode status) { return status > U_ZERO_ERROR; }

}  // namespace

struct NameForm::Compiled {
  std::unique_ptr<icu::RegexPattern> pattern;
  std::map<std::string, std::int32_t, std::less<>> groups;
};

NameForm::NameForm(std::string_view expression) {
  const auto compiled = std::make_shared<Compiled>();
  UErrorCode status = U_ZERO_ERROR;
  compiled->pattern.reset(icu::RegexPattern::compile(icu::UnicodeString::fromUTF8(expression),
                                                     UREGEX_CASE_INSENSITIVE | UREGEX_DOTALL, status));
  constexpr std::string_view opening = "(?<";
  for (std::size_t at = 0; !failed(status) && (at = expression.find(opening, at)) != std::string_view::npos;) {
    at += opening.size();
    if (expression[at] != '!' && expression[at] != '=') {
      const std::string field(expression.substr(at, expression.find('>', at) - at));
      compiled->groups[field] = compiled->pattern->groupNumberFromName(field.c_str(), -1, status);
    }
  }
  if (failed(status)) {
    throw Error("the pattern cannot be read ({}).", u_errorName(status));
  }
  m_compiled = compiled;
}

std::optional<NameForm::Fields> NameForm::match(std::string_view name) const {
  if (name.size() > k_longest_matched_name) {
    return std::nullopt;
  }
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUTextPointer text(
      utext_openUTF8(nullptr, name.data(), static_cast<std::int64_t>(name.size()), &status));
  const std::unique_ptr<icu::RegexMatcher> matcher(m_compiled->pattern->matcher(status));
  if (failed(status)) {
    return std::nullopt;
  }
  matcher->reset(text.getAlias()).setTimeLimit(k_most_matching_work, status);
  if (matcher->matches(status) == 0) {
    return std::nullopt;
  }
  Fields fields;
  for (const auto& [field, group] : m_compiled->groups) {
    if (const std::int64_t start = matcher->start64(group, status); start >= 0) {
      fields[field] = name.substr(start, matcher->end64(group, status) - start);
    }
  }
  return fields;
}

bool NameForm::has_field(std::string_view field) const { return m_compiled->groups.contains(field); }

}  // namespace twinprint
