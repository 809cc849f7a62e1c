#include "core/source/path_filter.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include <fmt/core.h>
#include <fnmatch.h>

#include "core/source/borrowed/known_names.hpp"
#include "core/source/borrowed/name_list.hpp"
#include "core/source/clutter.hpp"
#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_any_folders = "**";

Pattern::Fit best_fit(const std::vector<Pattern>& patterns, std::span<const std::string_view> parts) {
  Pattern::Fit best = Pattern::Fit::none;
  for (const Pattern& pattern : patterns) {
    best = std::max(best, pattern.fit(parts));
  }
  return best;
}

/// `part` is a view into `path`.
std::string_view up_to(std::string_view path, std::string_view part) {
  return path.substr(0, static_cast<std::size_t>(part.data() - path.data()) + part.size());
}

Skipped excluded(std::string_view path, std::string message) {
  return {.path = std::string(path), .reason = Skipped::Reason::excluded, .message = std::move(message)};
}

}  // namespace

Pattern::Pattern(std::string_view text) : m_text(text) {
  for (const std::string_view step : path_parts(text)) {
    if (step != ".") {
      m_steps.push_back(lower_case(step));
    }
  }
  if (!m_steps.empty() && !text.starts_with('/')) {
    m_steps.emplace(m_steps.begin(), k_any_folders);
  }
}

Pattern::Fit Pattern::fit(std::span<const std::string_view> path_parts) const {
  // reached[n]: the first n steps match the parts so far.
  std::vector<bool> reached(m_steps.size() + 1);
  const auto reach = [&](std::size_t step) {
    reached[step] = true;
    while (step < m_steps.size() && m_steps[step] == k_any_folders) {
      reached[++step] = true;
    }
  };
  reach(0);
  for (const std::string_view part : path_parts) {
    const std::string name = lower_case(part);
    const std::vector<bool> before = std::exchange(reached, std::vector<bool>(m_steps.size() + 1));
    for (std::size_t step = 0; step < m_steps.size(); ++step) {
      if (before[step] && m_steps[step] == k_any_folders) {
        reach(step);
      } else if (before[step] && ::fnmatch(m_steps[step].c_str(), name.c_str(), 0) == 0) {
        reach(step + 1);
      }
    }
    if (reached.back()) {
      return Fit::matches;
    }
  }
  const auto first_name = std::ranges::find_if(m_steps, [](const std::string& step) { return step != k_any_folders; });
  const auto after_first_name = reached.begin() + (first_name - m_steps.begin()) + 1;
  return std::find(after_first_name, reached.end(), true) != reached.end() ? Fit::leads_through : Fit::none;
}

PathFilter::PathFilter(const ReadOptions& options)
    : m_include(options.include.begin(), options.include.end()),
      m_exclude(options.exclude.begin(), options.exclude.end()),
      m_only(options.only.begin(), options.only.end()),
      m_folder(options.folder.empty() ? "" : lower_case(options.folder) + '/') {}

bool PathFilter::lies_outside(std::string_view path, Kind kind) const {
  if (m_folder.empty() || path.empty()) {
    return false;
  }
  const std::string lower = lower_case(path) + '/';
  return !lower.starts_with(m_folder) && (kind != Kind::folder || !m_folder.starts_with(lower));
}

std::optional<Skipped> PathFilter::exclusion(std::string_view path, Kind kind) const {
  const std::vector<std::string_view> parts = path_parts(path);
  if (parts.empty()) {
    return std::nullopt;
  }
  std::optional<Skipped> by_pattern = exclusion_by_pattern(path, parts);
  std::optional<Skipped> by_default = exclusion_by_default(path, parts, kind);
  if (by_pattern && (!by_default || by_pattern->path.size() <= by_default->path.size())) {
    return by_pattern;
  }
  if (!by_default && misses_only(parts, kind)) {
    return excluded(up_to(path, parts.back()), "left out, as it matches no 'only' pattern.");
  }
  return by_default;
}

std::optional<Skipped> PathFilter::exclusion_by_pattern(std::string_view path, PathParts parts) const {
  for (const Pattern& pattern : m_exclude) {
    if (pattern.fit(parts) == Pattern::Fit::matches) {
      while (pattern.fit(parts.first(parts.size() - 1)) == Pattern::Fit::matches) {
        parts = parts.first(parts.size() - 1);
      }
      return excluded(up_to(path, parts.back()), fmt::format("left out by the exclude pattern '{}'.", pattern.text()));
    }
  }
  return std::nullopt;
}

std::optional<Skipped> PathFilter::exclusion_by_default(std::string_view path, PathParts parts, Kind kind) const {
  bool under_source_root = false;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const bool is_folder = index + 1 < parts.size() || kind == Kind::folder;
    std::optional<Skipped> found = judge_last_name(up_to(path, parts[index]), is_folder, under_source_root);
    under_source_root = under_source_root || is_source_root(lower_case(parts[index]));
    if (!found) {
      continue;
    }
    // Only a pattern that names a folder opens it, so that "*.js" does not bring back all of node_modules.
    if (best_fit(m_include, parts.first(index + 1)) == Pattern::Fit::none) {
      return found;
    }
    if (best_fit(m_include, parts) < (kind == Kind::file ? Pattern::Fit::matches : Pattern::Fit::leads_through)) {
      found->path = up_to(path, parts.back());
      return found;
    }
  }
  return std::nullopt;
}

std::optional<Skipped> PathFilter::judge_last_name(std::string_view path, bool is_folder,
                                                   bool under_source_root) const {
  const std::string name = lower_case(base_name(path));
  if (const std::optional<std::string_view> what = clutter_named(name, is_folder)) {
    return excluded(path, fmt::format("left out by default ({}). An include pattern brings it back.", *what));
  }
  std::optional<Borrowing> borrowing = m_markers.claim_on(path);
  if (!borrowing) {
    borrowing = is_folder ? borrowed_by_folder_name(name, under_source_root) : borrowed_by_file_name(name);
  }
  return borrowing ? std::optional(borrowing->listed_as(path)) : std::nullopt;
}

bool PathFilter::misses_only(PathParts parts, Kind kind) const {
  return kind == Kind::file && !m_only.empty() && best_fit(m_only, parts) != Pattern::Fit::matches;
}

bool PathFilter::bars_search(std::string_view path, Kind kind) const {
  const std::vector<std::string_view> parts = path_parts(path);
  for (std::size_t index = 0; index < parts.size(); ++index) {
    if (clutter_named(lower_case(parts[index]), index + 1 < parts.size() || kind == Kind::folder)) {
      return true;
    }
  }
  return best_fit(m_exclude, parts) == Pattern::Fit::matches || misses_only(parts, kind);
}

bool PathFilter::is_included(std::string_view path) const {
  return best_fit(m_include, path_parts(path)) == Pattern::Fit::matches;
}

}  // namespace twinprint
