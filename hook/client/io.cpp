#include "hook/client/io.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <limits>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace twinprint::client {
namespace {

bool wait_until_ready(int descriptor, short events, Deadline deadline) {
  const std::int64_t left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
  pollfd wanted{.fd = descriptor, .events = events};
  return left > 0 &&
         ::poll(&wanted, 1, static_cast<int>(std::min<std::int64_t>(left, std::numeric_limits<int>::max()))) > 0;
}

bool may_try_again() { return errno == EINTR || errno == EAGAIN; }

}  // namespace

void File::close() {
  if (m_number >= 0) {
    ::close(std::exchange(m_number, -1));
  }
}

bool write_all(int descriptor, std::string_view bytes, Deadline deadline) {
  while (!bytes.empty() && wait_until_ready(descriptor, POLLOUT, deadline)) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (!may_try_again()) {
      break;
    }
  }
  return bytes.empty();
}

std::optional<std::string> read_all(int descriptor, Deadline deadline, std::uint64_t limit) {
  std::string bytes;
  std::array<char, 65536> buffer;
  while (bytes.size() <= limit && wait_until_ready(descriptor, POLLIN, deadline)) {
    const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
    // A peer that refuses a request without reading all of it resets the connection after its answer.
    if (count == 0 || (count < 0 && errno == ECONNRESET)) {
      return bytes;
    }
    if (count > 0) {
      bytes.append(buffer.data(), static_cast<std::size_t>(count));
    } else if (!may_try_again()) {
      break;
    }
  }
  return std::nullopt;
}

std::optional<std::string> read_whole_file(const std::string& path) {
  const File file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  return file ? read_all(file.get(), Deadline::max()) : std::nullopt;
}

std::string variable(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  return value == nullptr ? "" : value;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    pieces.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(pieces.back().size() + 1, text.size()));
  }
  return pieces;
}

std::optional<std::uint64_t> to_number(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

}  // namespace twinprint::client
