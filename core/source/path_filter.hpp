#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/borrowed/markers.hpp"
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

  /// Whether it is neither in ReadOptions::folder nor on the way there. The case of ASCII letters does not matter.
  bool lies_outside(std::string_view path, Kind kind) const;
  /// None if the path is to be read. Else the answer names the outermost folder that is left out, or the path itself.
  std::optional<Skipped> exclusion(std::string_view path, Kind kind) const;

  /// Whether an include pattern asks for it.
  bool is_included(std::string_view path) const;

  /// Whether a path in a borrowed folder is out of bounds even for a search: by the user's patterns, or as clutter.
  bool bars_search(std::string_view path, Kind kind) const;

  /// See Markers::note(). What a marker claims is left out from then on.
  std::optional<std::string_view> note_marker(std::string_view path) { return m_markers.note(path); }

 private:
  using PathParts = std::span<const std::string_view>;

  std::optional<Skipped> exclusion_by_pattern(std::string_view path, PathParts parts) const;
  std::optional<Skipped> exclusion_by_default(std::string_view path, PathParts parts, Kind kind) const;
  std::optional<Skipped> judge_last_name(std::string_view path, bool is_folder, bool under_source_root) const;
  bool misses_only(PathParts parts, Kind kind) const;

  Markers m_markers;
  std::vector<Pattern> m_include;
  std::vector<Pattern> m_exclude;
  std::vector<Pattern> m_only;
  std::string m_folder;  ///< In lower case, with a closing slash; or empty.
};

}  // namespace twinprint
