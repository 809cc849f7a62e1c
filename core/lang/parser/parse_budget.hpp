#pragma once

#include <chrono>
#include <cstdint>

#include "core/lang/parser/parser_memory.hpp"
#include "core/source/read_options.hpp"
#include "core/source/skipped.hpp"

namespace twinprint {

/// The time and memory that one file's parse may take, from when this is made. It belongs to one thread, and owns
/// the memory of the trees that are parsed while it lives.
class ParseBudget {
 public:
  /// `limits` must outlive it. `time_share` is the part of `parse_milliseconds` that it allows.
  ParseBudget(const Limits& limits, double time_share);

  /// Cheap enough to ask often.
  bool is_spent() const { return is_out_of_memory() || is_out_of_time(); }
  /// Says what ran out, once is_spent().
  Skipped refusal() const;

 private:
  bool is_out_of_memory() const { return m_memory.bytes_taken() > m_allowed_bytes; }
  bool is_out_of_time() const;

  const Limits& m_limits;
  double m_time_share;
  ParserMemory m_memory;
  std::uint64_t m_allowed_bytes;
  std::chrono::duration<double, std::milli> m_allowed_time;
  std::chrono::steady_clock::time_point m_wall_start;
  std::chrono::nanoseconds m_thread_start;
};

}  // namespace twinprint
