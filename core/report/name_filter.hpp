#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>

namespace twinprint {

/// Stands for a name whose alias is unknown or not unique.
constexpr std::string_view k_hidden_name = "[name]";

/// The words by which a name may turn up in text, case-folded: "AnaLee42" gives ana, lee and analee42.
/// Words too short to tell from chance are left out.
std::set<std::string> words_of_name(std::string_view name);

/// Replaces words by aliases, in any case and also as a part of `snake_case`, `CamelCase` or `name42`.
class NameFilter {
 public:
  /// `words` come from words_of_name(). One that two aliases claim becomes k_hidden_name.
  void add(const std::set<std::string>& words, std::string_view alias);
  std::string apply(std::string_view text) const;

 private:
  std::map<std::string, std::string, std::less<>> m_aliases;
};

/// Hides e-mail addresses, and the rest of each line that gives an author ("@author", "Name:", "Written by").
/// Line feeds stay.
std::string without_signatures(std::string_view comment);

/// Hides only e-mail addresses: in a string, "Name:" is a prompt.
std::string without_addresses(std::string_view text);

}  // namespace twinprint
