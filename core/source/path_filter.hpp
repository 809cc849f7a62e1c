#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/source/pattern.hpp"
#include "core/source/read_options.hpp"
#include "core/source/skipped.hpp"

namespace twinprint {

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
