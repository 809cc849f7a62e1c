#pragma once

#include <chrono>
#include <cstddef>
#include <mutex>

#include "core/util/parallel.hpp"

namespace twinprint {

/// One line on standard error, if that is a terminal. It is wiped on destruction, so end it before writing results.
class ProgressBar {
 public:
  ProgressBar() = default;
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// Thread-safe, and must not outlive the bar. It does nothing where there is no terminal.
  ProgressListener listener();

 private:
  void draw(const char* stage, std::size_t done, std::size_t total);

  std::mutex m_mutex;  ///< Guards the members below while threads report.
  std::chrono::steady_clock::time_point m_next_drawing;
  bool m_drawn = false;
};

}  // namespace twinprint
