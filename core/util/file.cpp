#include "core/util/file.hpp"

#include <array>
#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/util/error.hpp"

namespace twinprint {
namespace {

bool write_fully(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) {
      return false;
    }
    content.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
  }
  return true;
}

}  // namespace

Descriptor::Descriptor(Descriptor&& other) noexcept : m_number(std::exchange(other.m_number, -1)) {}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
  std::swap(m_number, other.m_number);
  return *this;
}

Descriptor::~Descriptor() {
  if (m_number >= 0) {
    ::close(m_number);
  }
}

std::string system_error_text() { return std::generic_category().message(errno); }

std::string read_file(const std::filesystem::path& path) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string content;
  std::array<char, 65536> buffer;
  while (file) {
    const ssize_t count = ::read(file.get(), buffer.data(), buffer.size());
    if (count == 0) {
      return content;
    }
    if (count > 0) {
      content.append(buffer.data(), static_cast<std::size_t>(count));
    } else if (errno != EINTR) {
      break;
    }
  }
  throw Error("cannot read {}: {}. Check the path and its permissions.", path.string(), system_error_text());
}

void replace_file(const std::filesystem::path& path, std::string_view content, std::filesystem::perms permissions) {
  std::string draft = (path.parent_path() / ".twinprint-XXXXXX").string();
  const Descriptor file(::mkostemp(draft.data(), O_CLOEXEC));
  if (file && ::fchmod(file.get(), static_cast<mode_t>(permissions)) == 0 && write_fully(file.get(), content) &&
      ::fsync(file.get()) == 0 && ::rename(draft.c_str(), path.c_str()) == 0) {
    return;
  }
  const std::string cause = system_error_text();
  if (file) {
    ::unlink(draft.c_str());
  }
  throw Error("cannot write {}: {}. Check that its folder exists, is writable and has room.", path.string(), cause);
}

std::error_code make_private_folders(const std::filesystem::path& folder) {
  std::filesystem::path reached;
  for (const std::filesystem::path& part : folder) {
    reached /= part;
    if (::mkdir(reached.c_str(), S_IRWXU) == 0) {
      continue;
    }
    const std::error_code failure(errno, std::generic_category());
    if (std::error_code ignored; !std::filesystem::is_directory(reached, ignored)) {
      return failure == std::errc::file_exists ? std::make_error_code(std::errc::not_a_directory) : failure;
    }
  }
  return {};
}

TempDir::TempDir(const std::filesystem::path& parent) {
  std::string pattern = (parent / "twinprint-XXXXXX").string();
  if (::mkdtemp(pattern.data()) == nullptr) {
    throw Error("cannot make a temporary folder in {}: {}. Check that it is writable and has room.", parent.string(),
                system_error_text());
  }
  m_path = pattern;
}

TempDir::~TempDir() {
  std::error_code ignored;
  std::filesystem::remove_all(m_path, ignored);
}

}  // namespace twinprint
