#include "hook/client/child.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace twinprint::client {
namespace {

void silence(int descriptor) {
  const File null(::open("/dev/null", O_RDWR));
  ::dup2(null.get(), descriptor);
}

[[noreturn]] void become(std::vector<std::string>& arguments, int input, int output) {
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  ::dup2(input, STDIN_FILENO);
  ::dup2(output, STDOUT_FILENO);
  silence(STDERR_FILENO);
  std::vector<char*> pointers(arguments.size() + 1, nullptr);
  std::ranges::transform(arguments, pointers.begin(), [](std::string& text) { return text.data(); });
  ::execvp(pointers[0], pointers.data());
  ::_exit(EXIT_FAILURE);
}

}  // namespace

MemoryFile::MemoryFile(std::string_view content) : m_file(::memfd_create("twinprint-hook", 0)) {
  if (m_file && ::pwrite(m_file.get(), content.data(), content.size(), 0) != std::ssize(content)) {
    m_file.close();
  }
}

std::optional<std::string> run_child(std::vector<std::string> arguments, std::string_view input, Deadline deadline,
                                     std::uint64_t limit) {
  const MemoryFile input_file(input);
  std::array<int, 2> ends{};
  if (input_file.get() < 0 || ::pipe2(ends.data(), O_CLOEXEC) != 0) {
    return std::nullopt;
  }
  const File reading_end(ends[0]);
  File writing_end(ends[1]);
  const pid_t child = ::fork();
  if (child < 0) {
    return std::nullopt;
  }
  if (child == 0) {
    become(arguments, input_file.get(), writing_end.get());
  }
  writing_end.close();

  std::optional<std::string> output = read_all(reading_end.get(), deadline, limit);
  if (!output) {
    ::kill(child, SIGKILL);
  }
  int status = 0;
  if (::waitpid(child, &status, 0) != child || status != 0) {
    output.reset();
  }
  return output;
}

bool fork_detached() {
  if (::fork() != 0) {
    return false;
  }
  ::setsid();
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    silence(stream);
  }
  ::closefrom(STDERR_FILENO + 1);
  return true;
}

}  // namespace twinprint::client
