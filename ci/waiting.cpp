#include "ci/waiting.hpp"

#include <algorithm>
#include <cerrno>
#include <condition_variable>
#include <mutex>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "core/util/error.hpp"

namespace twinprint {

bool sleep_until(Timestamp time, const std::stop_token& stop) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any().wait_until(lock, stop, time, [] { return false; });
  return !stop.stop_requested();
}

Descriptor lock_until(const std::filesystem::path& file, Timestamp deadline, const std::stop_token& stop) {
  constexpr std::chrono::milliseconds between_tries(10);
  if (const std::error_code failure = make_private_folders(file.parent_path())) {
    throw Error("cannot make the folder {}: {}. Check that the store is on a local disk and is writable.",
                file.parent_path().string(), failure.message());
  }
  Descriptor descriptor(::open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR));
  while (!descriptor || ::flock(descriptor.get(), LOCK_EX | LOCK_NB) != 0) {
    if (!descriptor || errno != EWOULDBLOCK) {
      throw Error("cannot lock {}: {}. Check that the store is on a local disk and is writable.", file.string(),
                  system_error_text());
    }
    if (now() >= deadline || !sleep_until(now() + between_tries, stop)) {
      return Descriptor();
    }
  }
  return descriptor;
}

std::chrono::seconds back_off(std::chrono::seconds first, std::uint32_t failures) {
  constexpr std::chrono::seconds longest = std::chrono::hours(1);
  std::chrono::seconds wait = first;
  for (std::uint32_t failure = 1; failure < failures && wait < longest; ++failure) {
    wait = std::min(2 * wait, longest);
  }
  return wait;
}

}  // namespace twinprint
