#include "core/util/process.hpp"

#include <algorithm>
#include <csignal>
#include <system_error>
#include <thread>
#include <utility>

#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

/// In-memory files stand in for pipes, so neither side can block on a full buffer.
Descriptor memory_file(std::string_view content = {}) {
  Descriptor file(::memfd_create("twinprint", MFD_CLOEXEC));
  if (!file || ::pwrite(file.get(), content.data(), content.size(), 0) != std::ssize(content)) {
    throw Error("cannot prepare a child process: {}. Check the limits on memory and open files.", system_error_text());
  }
  return file;
}

std::string content_of(const Descriptor& file) {
  struct stat status{};
  ::fstat(file.get(), &status);
  std::string content(static_cast<std::size_t>(status.st_size), '\0');
  content.resize(
      static_cast<std::size_t>(std::max<ssize_t>(0, ::pread(file.get(), content.data(), content.size(), 0))));
  return content;
}

std::vector<std::string> environment_with(const std::map<std::string, std::string>& additions) {
  std::vector<std::string> entries;
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const std::string entry = *inherited;
    if (!additions.contains(entry.substr(0, entry.find('=')))) {
      entries.push_back(entry);
    }
  }
  for (const auto& [name, value] : additions) {
    entries.push_back(name + "=" + value);
  }
  return entries;
}

std::vector<char*> null_terminated(std::vector<std::string>& strings) {
  std::vector<char*> pointers(strings.size() + 1, nullptr);
  std::ranges::transform(strings, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

/// A parent may pass SIGCHLD on as ignored. The system would then discard exit codes, and a failure look like success.
void keep_exit_codes() {
  if (struct sigaction action{}; ::sigaction(SIGCHLD, nullptr, &action) == 0 && action.sa_handler == SIG_IGN) {
    std::signal(SIGCHLD, SIG_DFL);
  }
}

}  // namespace

Process::Process(const Command& command) : m_deadline(command.deadline), m_out(memory_file()), m_err(memory_file()) {
  keep_exit_codes();
  const Descriptor input = memory_file(command.input);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  const CHandle<posix_spawn_file_actions_t, posix_spawn_file_actions_destroy> actions_owner(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.get(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, m_out.get(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, m_err.get(), STDERR_FILENO);
  posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
  if (!command.directory.empty()) {
    posix_spawn_file_actions_addchdir_np(&actions, command.directory.c_str());
  }

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  const CHandle<posix_spawnattr_t, posix_spawnattr_destroy> attributes_owner(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  std::vector<std::string> arguments = command.arguments;
  std::vector<std::string> environment = environment_with(command.environment);
  const int failure = posix_spawnp(&m_id, arguments.at(0).c_str(), &actions, &attributes,
                                   null_terminated(arguments).data(), null_terminated(environment).data());
  if (failure != 0) {
    throw Error("cannot run {}: {}. Check that it is installed and on PATH.", arguments[0],
                std::generic_category().message(failure));
  }
}

Process::~Process() {
  if (m_id > 0) {
    ::kill(-m_id, SIGKILL);
    ::waitpid(m_id, nullptr, 0);
  }
}

void Process::signal(int number) const {
  if (m_id > 0) {
    ::kill(m_id, number);
  }
}

std::string Process::err() const { return content_of(m_err); }

ProcessResult Process::wait() {
  using Clock = std::chrono::steady_clock;
  const auto start = Clock::now();
  ProcessResult result;
  int status = 0;
  while (::waitpid(m_id, &status, WNOHANG) == 0) {
    const Clock::duration waited = Clock::now() - start;
    if (waited > m_deadline) {
      result.timed_out = true;
      ::kill(-m_id, SIGKILL);
    }
    // Looking again after a fiftieth of the time so far adds little to short and long runs alike.
    std::this_thread::sleep_for(
        std::clamp<Clock::duration>(waited / 50, std::chrono::microseconds(100), std::chrono::milliseconds(20)));
  }
  m_id = 0;
  result.exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  result.out = content_of(m_out);
  result.err = content_of(m_err);
  return result;
}

}  // namespace twinprint
