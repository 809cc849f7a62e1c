#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace twinprint {

/// A regular expression that whole names must fit, in any case. It is ICU's, as std::regex has no named groups and
/// overflows the stack on long input. Thread-safe.
class NameForm {
 public:
  using Fields = std::map<std::string, std::string, std::less<>>;

  /// Throws Error for a bad expression.
  explicit NameForm(std::string_view expression);

  /// The text of each named group. A name that is absurdly long or slow to match fits nothing.
  std::optional<Fields> match(std::string_view name) const;
  bool fits(std::string_view name) const { return match(name).has_value(); }
  bool has_field(std::string_view field) const;

 private:
  struct Compiled;

  std::shared_ptr<const Compiled> m_compiled;
};

}  // namespace twinprint
