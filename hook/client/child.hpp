#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hook/client/io.hpp"

namespace twinprint::client {

/// A file in memory that children inherit: the way to give one a secret.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view content);

  int get() const { return m_file.get(); }
  std::string path() const { return "/dev/fd/" + std::to_string(get()); }

 private:
  File m_file;
};

/// The output of a program from PATH. None if it fails, is late or writes more than `limit` bytes.
/// The child never holds the push open: it has none of the hook's streams, and ends when the hook does.
std::optional<std::string> run_child(std::vector<std::string> arguments, std::string_view input, Deadline deadline,
                                     std::uint64_t limit = UINT64_MAX);

/// Starts a copy of this process that the push does not wait for. True in the copy.
bool fork_detached();

}  // namespace twinprint::client
