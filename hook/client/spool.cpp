#include "hook/client/spool.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <memory>
#include <thread>
#include <vector>

#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "hook/client/transport.hpp"

namespace twinprint::client {
namespace {

/// Oldest first. Drafts and folders have names that start with no digit.
std::vector<std::string> waiting_names(const Options& options) {
  const auto close_folder = [](DIR* folder) { ::closedir(folder); };
  const std::unique_ptr<DIR, decltype(close_folder)> folder(::opendir(options.spool.c_str()), close_folder);
  std::vector<std::string> names;
  while (const dirent* entry = folder ? ::readdir(folder.get()) : nullptr) {
    if (std::isdigit(static_cast<unsigned char>(entry->d_name[0])) != 0) {
      names.emplace_back(entry->d_name);
    }
  }
  std::ranges::sort(names);
  return names;
}

bool lock_by(const File& file, Deadline deadline) {
  while (::flock(file.get(), LOCK_EX | LOCK_NB) != 0) {
    if (Clock::now() >= deadline) {
      return false;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return true;
}

void set_aside(const Options& options, const std::string& name) {
  const std::string folder = options.spool + "/set-aside";
  ::mkdir(folder.c_str(), S_IRWXU);
  std::rename((options.spool + "/" + name).c_str(), (folder + "/" + name).c_str());
}

}  // namespace

bool spool(const Options& options, const Notice& notice, std::string_view objects) {
  struct stat folder{};
  if (::stat(options.spool.c_str(), &folder) != 0) {
    ::mkdir(options.spool.c_str(), S_IRWXU);
  }
  // A folder that its group may write to belongs to a daemon that runs as another user.
  const mode_t mode = S_IRUSR | S_IWUSR | ((folder.st_mode & S_IWGRP) != 0 ? S_IRGRP : 0);
  const std::string draft = options.spool + "/." + notice.file_name();
  const File file(::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
  if (!file) {
    return false;
  }
  if (::fchmod(file.get(), mode) == 0 && write_all(file.get(), notice.text(objects), Deadline::max()) &&
      std::rename(draft.c_str(), (options.spool + "/" + notice.file_name()).c_str()) == 0) {
    return true;
  }
  ::unlink(draft.c_str());
  return false;
}

bool spool_holds_push(const Options& options) {
  return std::ranges::any_of(waiting_names(options),
                             [](const std::string& name) { return name.ends_with(".pre-receive"); });
}

bool flush_spool(const Options& options, Deadline deadline) {
  const File folder(::open(options.spool.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (!folder || !lock_by(folder, deadline)) {
    return false;
  }
  bool emptied = true;
  for (const std::string& name : waiting_names(options)) {
    const std::string path = options.spool + "/" + name;
    const std::optional<std::string> text = read_whole_file(path);
    const std::optional<Reply> reply = text ? post(options, k_record_route, *text, deadline) : std::nullopt;
    if (text && !reply) {
      return false;
    }
    if (reply && reply->succeeded()) {
      ::unlink(path.c_str());
    } else if (reply && reply->failed_for_good()) {
      set_aside(options, name);
    } else {
      emptied = false;  // The trouble may be with one assignment, so the others go on.
    }
  }
  return emptied;
}

}  // namespace twinprint::client
