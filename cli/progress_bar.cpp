#include "cli/progress_bar.hpp"

#include <algorithm>
#include <cstdio>
#include <string>

#include <fmt/core.h>
#include <unistd.h>

#include "cli/terminal.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_bar_cells = 30;
constexpr std::chrono::milliseconds k_redraw_interval(80);
constexpr const char* k_wipe_line = "\r\x1b[K";

}  // namespace

ProgressBar::~ProgressBar() {
  if (m_drawn) {
    std::fputs(k_wipe_line, stderr);
  }
}

ProgressListener ProgressBar::listener() {
  if (!is_interactive(STDERR_FILENO)) {
    return [](const char* /*stage*/, std::size_t /*done*/, std::size_t /*total*/) {};
  }
  return [this](const char* stage, std::size_t done, std::size_t total) { draw(stage, done, total); };
}

void ProgressBar::draw(const char* stage, std::size_t done, std::size_t total) {
  const std::unique_lock lock(m_mutex, std::try_to_lock);
  const auto time = std::chrono::steady_clock::now();
  if (!lock || total == 0 || time < m_next_drawing) {
    return;
  }
  m_next_drawing = time + k_redraw_interval;
  m_drawn = true;
  const std::string filled(k_bar_cells * std::min(done, total) / total, '#');
  const std::string line = fmt::format("{:<10} [{:<{}}] {}/{}", stage, filled, k_bar_cells, done, total);
  // A line that wraps could not be wiped.
  std::fputs((k_wipe_line + line.substr(0, terminal_on(STDERR_FILENO).width - 1)).c_str(), stderr);
}

}  // namespace twinprint
