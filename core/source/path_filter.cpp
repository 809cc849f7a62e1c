#include "core/source/path_filter.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include <fmt/core.h>
#include <fnmatch.h>

#include "core/source/names.hpp"
#include "core/source/not_written.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_any_folders = "**";

using PathParts = std::span<const std::string_view>;

Pattern::Fit best_fit(const std::vector<Pattern>& patterns, PathParts parts) {
  Pattern::Fit best = Pattern::Fit::none;
  for (const Pattern& pattern : patterns) {
    best = std::max(best, pattern.fit(parts));
  }
  return best;
}

/// `parts` are views into `path`.
Skipped excluded_up_to(std::string_view path, PathParts parts, std::string message) {
  const auto length = static_cast<std::size_t>(parts.back().data() - path.data()) + parts.back().size();
  return {
      .path = std::string(path.substr(0, length)), .reason = Skipped::Reason::excluded, .message = std::move(message)};
}

std::optional<Skipped> default_exclusion(std::string_view path, PathParts parts, PathFilter::Kind kind,
                                         const std::vector<Pattern>& include) {
  bool under_source_root = false;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const bool is_file = index + 1 == parts.size() && kind != PathFilter::Kind::folder;
    const auto what = is_file ? foreign_file(parts[index]) : foreign_folder(parts[index], under_source_root);
    under_source_root = under_source_root || parts[index] == "src";
    if (!what) {
      continue;
    }
    // Only a pattern that names a folder opens it, so that "*.js" does not bring back all of node_modules.
    const bool opened = best_fit(include, parts.first(index + 1)) != Pattern::Fit::none;
    const Pattern::Fit needed = kind == PathFilter::Kind::file ? Pattern::Fit::matches : Pattern::Fit::leads_through;
    if (!opened || best_fit(include, parts) < needed) {
      return excluded_up_to(path, opened ? parts : parts.first(index + 1),
                            fmt::format("left out by default ({}). An include pattern brings it back.", *what));
    }
  }
  return std::nullopt;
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
      m_only(options.only.begin(), options.only.end()) {}

std::optional<Skipped> PathFilter::exclusion(std::string_view path, Kind kind) const {
  const std::vector<std::string_view> all_parts = path_parts(path);
  if (all_parts.empty()) {
    return std::nullopt;
  }
  for (const Pattern& pattern : m_exclude) {
    PathParts parts = all_parts;
    if (pattern.fit(parts) == Pattern::Fit::matches) {
      while (pattern.fit(parts.first(parts.size() - 1)) == Pattern::Fit::matches) {
        parts = parts.first(parts.size() - 1);
      }
      return excluded_up_to(path, parts, fmt::format("left out by the exclude pattern '{}'.", pattern.text()));
    }
  }
  if (std::optional<Skipped> foreign = default_exclusion(path, all_parts, kind, m_include)) {
    return foreign;
  }
  if (kind == Kind::file && !m_only.empty() && best_fit(m_only, all_parts) != Pattern::Fit::matches) {
    return excluded_up_to(path, all_parts, "left out, as it matches no 'only' pattern.");
  }
  return std::nullopt;
}

bool PathFilter::is_included(std::string_view path) const {
  return best_fit(m_include, path_parts(path)) == Pattern::Fit::matches;
}

}  // namespace twinprint
