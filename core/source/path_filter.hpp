#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/read_options.hpp"
#include "core/source/skipped.hpp"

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

/// Applies the default exclusions and the user's patterns to paths.
class PathFilter {
 public:
  enum class Kind { folder, archive, file };

  explicit PathFilter(const ReadOptions& options);

  /// None if the path is to be read. Else the answer names the outermost folder that is left out, or the path itself.
  std::optional<Skipped> exclusion(std::string_view path, Kind kind) const;

  /// Whether an include pattern asks for it.
  bool is_included(std::string_view path) const;

 private:
  std::vector<Pattern> m_include;
  std::vector<Pattern> m_exclude;
  std::vector<Pattern> m_only;
};

}  // namespace twinprint
