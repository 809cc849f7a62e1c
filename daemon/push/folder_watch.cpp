#include "daemon/push/folder_watch.hpp"

#include <array>
#include <utility>

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <unistd.h>

namespace twinprint {

FolderWatch::FolderWatch(std::filesystem::path folder)
    : m_folder(std::move(folder)),
      m_arrivals(::inotify_init1(IN_NONBLOCK | IN_CLOEXEC)),
      m_stopped(::eventfd(0, EFD_CLOEXEC)) {
  watch();
}

void FolderWatch::watch() const { ::inotify_add_watch(m_arrivals.get(), m_folder.c_str(), IN_MOVED_TO); }

void FolderWatch::wait(std::chrono::milliseconds longest, const std::stop_token& stop) const {
  watch();  // The folder may have been made anew.
  const std::stop_callback on_stop(stop, [this] { ::eventfd_write(m_stopped.get(), 1); });
  std::array<pollfd, 2> wanted{{{.fd = m_arrivals.get(), .events = POLLIN}, {.fd = m_stopped.get(), .events = POLLIN}}};
  ::poll(wanted.data(), wanted.size(), static_cast<int>(longest.count()));
  std::array<char, 4096> events;
  while (::read(m_arrivals.get(), events.data(), events.size()) > 0) {
  }
}

}  // namespace twinprint
