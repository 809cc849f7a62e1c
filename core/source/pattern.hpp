#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace twinprint {

/// A pattern for paths, blind to the case of ASCII letters. `*`, `?` and `[a-z]` stay within one name, and `**` stands
/// for any number of folders. It matches at any depth unless it starts with `/`. What matches a folder matches all in
/// it.
class Pattern {
 public:
  enum class Fit {
    none,
    leads_through,  ///< It names this folder on the way to something further down.
    matches,
  };

  explicit Pattern(std::string_view text);

  const std::string& text() const { return m_text; }
  Fit fit(std::span<const std::string_view> path_parts) const;

 private:
  std::string m_text;
  std::vector<std::string> m_steps;
};

}  // namespace twinprint
