#include "config/repositories/name_pattern.hpp"

#include <algorithm>

#include <boost/algorithm/string/replace.hpp>

#include "core/util/text.hpp"

namespace twinprint {

std::size_t find_placeholder(std::string_view pattern) {
  return std::min(pattern.find("{student}"), pattern.find("{team}"));
}

std::string fill_pattern(std::string_view pattern, std::string_view name) {
  return boost::replace_all_copy(std::string(pattern),
                                 pattern.find("{team}") == std::string_view::npos ? "{student}" : "{team}", name);
}

std::optional<std::string> match_pattern(std::string_view pattern, std::string_view text, LetterCase letter_case) {
  // Every place takes the same name, so the lengths alone say where it is.
  const std::size_t spelt_out = fill_pattern(pattern, "").size();
  const std::size_t places = fill_pattern(pattern, "x").size() - spelt_out;
  if (places == 0 || text.size() < spelt_out + places) {
    return std::nullopt;
  }
  std::string name(text.substr(find_placeholder(pattern), (text.size() - spelt_out) / places));
  const std::string filled = fill_pattern(pattern, name);
  const bool fits = letter_case == LetterCase::exact ? filled == text : lower_case(filled) == lower_case(text);
  if (!fits || name.find('/') != std::string::npos || name == "." || name == "..") {
    return std::nullopt;
  }
  return name;
}

bool is_url(std::string_view location) {
  const std::size_t colon = location.find(':');
  return colon != std::string_view::npos && colon > 0 && colon < location.find('/');
}

std::string_view name_tail(std::string_view location, std::size_t count) {
  for (const std::string_view ending : {"/", ".git", "/"}) {
    location.remove_suffix(location.ends_with(ending) ? ending.size() : 0);
  }
  // In "user@host:path" the colon divides as a slash does.
  const std::string_view dividers = location.starts_with('/') ? "/" : "/:";
  std::size_t start = location.size();
  for (; count > 0; --count) {
    start = location.substr(0, start).find_last_of(dividers);
    if (start == std::string_view::npos) {
      return location;
    }
  }
  return location.substr(std::min(start + 1, location.size()));
}

std::size_t count_parts(std::string_view name) { return 1 + std::ranges::count(name, '/'); }

}  // namespace twinprint
