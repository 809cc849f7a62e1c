#include "daemon/push/spool.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <spdlog/spdlog.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

/// A hook that is killed while it writes leaves a draft, whose name starts with a dot.
void remove_old_drafts(const std::filesystem::path& folder) {
  const auto long_ago = std::filesystem::file_time_type::clock::now() - std::chrono::hours(24);
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    if (entry.path().filename().string().starts_with('.') && entry.last_write_time(ignored) < long_ago) {
      std::filesystem::remove(entry, ignored);
    }
  }
}

}  // namespace

Spool::Spool(std::filesystem::path folder)
    : m_folder(std::move(folder)),
      m_arrivals(::inotify_init1(IN_NONBLOCK | IN_CLOEXEC)),
      m_stopped(::eventfd(0, EFD_CLOEXEC)) {
  remove_old_drafts(m_folder);
  watch();
}

/// Where this fails, as when the system has no watches left, notices are still found after wait()'s longest time.
void Spool::watch() const { ::inotify_add_watch(m_arrivals.get(), m_folder.c_str(), IN_MOVED_TO); }

std::vector<std::string> Spool::names() const {
  std::vector<std::string> found;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(m_folder, absent)) {
    std::string name = entry.path().filename();
    if (std::isdigit(static_cast<unsigned char>(name.front())) != 0) {
      found.push_back(std::move(name));
    }
  }
  std::ranges::sort(found);
  return found;
}

std::optional<std::string> Spool::read(const std::string& name) const {
  try {
    return read_file(m_folder / name);
  } catch (const Error&) {
    if (std::filesystem::exists(m_folder / name)) {
      throw;
    }
    return std::nullopt;
  }
}

std::uintmax_t Spool::begin_attempt(const std::string& name) const {
  // The count is the file's length, which takes no room on a full disk.
  const Descriptor file(::open(attempts_file(name).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR));
  const off_t attempts = std::max<off_t>(0, ::lseek(file.get(), 0, SEEK_END)) + 1;
  return ::ftruncate(file.get(), attempts) == 0 ? attempts : 1;
}

void Spool::end_attempt(const std::string& name) const { ::unlink(attempts_file(name).c_str()); }

void Spool::remove(const std::string& name) const {
  end_attempt(name);
  std::filesystem::remove(m_folder / name);
}

void Spool::set_aside(const std::string& name, const std::string& reason) const {
  end_attempt(name);
  const std::filesystem::path folder = m_folder / "set-aside";
  ::mkdir(folder.c_str(), S_IRWXU);
  std::error_code gone;
  std::filesystem::rename(m_folder / name, folder / name, gone);
  spdlog::warn("{} is set aside: {} A sweep takes in what its repository holds.", printable((folder / name).string()),
               printable(reason));
}

void Spool::wait(std::chrono::milliseconds longest, const std::stop_token& stop) const {
  watch();  // The folder may have been made anew.
  const std::stop_callback on_stop(stop, [this] { ::eventfd_write(m_stopped.get(), 1); });
  std::array<pollfd, 2> wanted{{{.fd = m_arrivals.get(), .events = POLLIN}, {.fd = m_stopped.get(), .events = POLLIN}}};
  ::poll(wanted.data(), wanted.size(), static_cast<int>(longest.count()));
  std::array<char, 4096> events;
  while (::read(m_arrivals.get(), events.data(), events.size()) > 0) {
  }
}

}  // namespace twinprint
