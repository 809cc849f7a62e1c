#include "core/source/pattern.hpp"

#include <algorithm>
#include <utility>

#include <fnmatch.h>

#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_any_folders = "**";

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

}  // namespace twinprint
