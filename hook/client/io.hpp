#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The client shares no code with the rest of twinprint, so that it loads no library but libc.
namespace twinprint::client {

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;

/// Owns a file descriptor; negative means none.
class File {
 public:
  explicit File(int number) : m_number(number) {}
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { close(); }

  int get() const { return m_number; }
  explicit operator bool() const { return m_number >= 0; }
  void close();

 private:
  int m_number;
};

/// False after an error or at the deadline.
bool write_all(int descriptor, std::string_view bytes, Deadline deadline);

/// Reads to the end. None after an error, at the deadline, or past `limit` bytes.
std::optional<std::string> read_all(int descriptor, Deadline deadline, std::uint64_t limit = UINT64_MAX);

std::optional<std::string> read_whole_file(const std::string& path);

/// Empty if it is not set.
std::string variable(const std::string& name);

/// Leaves out the empty piece after a closing separator.
std::vector<std::string_view> split(std::string_view text, char separator);

/// None unless all of `text` is a decimal number.
std::optional<std::uint64_t> to_number(std::string_view text);

}  // namespace twinprint::client
