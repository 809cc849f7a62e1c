#include "daemon/push/spool.hpp"

#include <algorithm>
#include <chrono>
#include <system_error>

#include <fcntl.h>
#include <spdlog/spdlog.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {

std::vector<std::string> Spool::names() const {
  std::vector<std::string> found;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(m_folder, absent)) {
    std::string name = entry.path().filename();
    if (is_digit_byte(name.front())) {
      found.push_back(std::move(name));
    }
  }
  std::ranges::sort(found);
  return found;
}

std::size_t Spool::unanswered_pushes() const {
  return std::ranges::count_if(names(), [](const std::string& name) { return name.ends_with(".pre-receive"); });
}

std::optional<Notice> Spool::load(const std::string& name) const {
  try {
    return parse_notice(read_file(m_folder / name));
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
  std::error_code failure;
  if (std::filesystem::remove(m_folder / name, failure); failure) {
    throw Error("cannot remove {}: {}. Run as the owner of its folder.", (m_folder / name).string(), failure.message());
  }
}

void Spool::set_aside(const std::string& name, const std::string& reason) const {
  end_attempt(name);
  const std::filesystem::path folder = aside().folder();
  ::mkdir(folder.c_str(), S_IRWXU);
  std::error_code gone;
  std::filesystem::rename(m_folder / name, folder / name, gone);
  spdlog::warn("{} is set aside: {} A sweep takes in what its repository holds.", printable((folder / name).string()),
               printable(reason));
}

void Spool::remove_old_drafts() const {
  const auto long_ago = std::filesystem::file_time_type::clock::now() - std::chrono::hours(24);
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(m_folder, ignored)) {
    if (entry.path().filename().string().starts_with('.') && entry.last_write_time(ignored) < long_ago) {
      std::filesystem::remove(entry, ignored);
    }
  }
}

}  // namespace twinprint
