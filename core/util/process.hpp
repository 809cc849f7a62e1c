#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include <sys/types.h>

#include "core/util/file.hpp"

namespace twinprint {

struct Command {
  std::vector<std::string> arguments;              ///< The first is looked up in PATH. No shell is involved.
  std::filesystem::path directory;                 ///< Empty: the current one.
  std::map<std::string, std::string> environment;  ///< Added to this process's own.
  std::string input;
  std::chrono::milliseconds deadline = std::chrono::minutes(2);  ///< Counted from the call of wait().
};

struct ProcessResult {
  int exit_code = 0;  ///< 128 plus the signal's number if one ended it.
  bool timed_out = false;
  std::string out;
  std::string err;
};

/// A child in a process group of its own. The group is killed on destruction if the child still runs.
/// Use it from one thread at a time.
class Process {
 public:
  /// Throws Error when the program cannot be started.
  explicit Process(const Command& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Also the id of its group. 0 once it has been waited for.
  pid_t id() const { return m_id; }
  void signal(int number) const;
  /// What it has written to standard error so far.
  std::string err() const;
  /// Waits for the end, killing the group at the deadline. Call it once.
  ProcessResult wait();

 private:
  pid_t m_id = 0;
  std::chrono::milliseconds m_deadline;
  Descriptor m_out;
  Descriptor m_err;
};

inline ProcessResult run_process(const Command& command) { return Process(command).wait(); }

}  // namespace twinprint
