#include "core/source/folder.hpp"

#include <algorithm>
#include <cerrno>
#include <deque>

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/source/names.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"

// System calls in place of std::filesystem, which makes several for each file that these do without.

namespace twinprint {
namespace {

[[noreturn]] void fail_to_read() { throw Error("it cannot be read: {}. Check its permissions.", system_error_text()); }

FolderEntry::Kind kind_of(DIR* folder, const dirent& entry) {
  unsigned type = entry.d_type;
  if (struct stat status{};
      type == DT_UNKNOWN && ::fstatat(::dirfd(folder), entry.d_name, &status, AT_SYMLINK_NOFOLLOW) == 0) {
    type = IFTODT(status.st_mode);
  }
  switch (type) {
    case DT_REG:
      return FolderEntry::Kind::file;
    case DT_DIR:
      return FolderEntry::Kind::folder;
    case DT_LNK:
      return FolderEntry::Kind::link;
    default:
      return FolderEntry::Kind::other;
  }
}

struct OpenFile {
  Descriptor descriptor;
  std::uint64_t size = 0;
};

OpenFile open_with_size(const std::filesystem::path& file) {
  // Without O_NONBLOCK, a named pipe would hold the run for ever.
  Descriptor descriptor(::open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status{};
  if (!descriptor || ::fstat(descriptor.get(), &status) != 0) {
    fail_to_read();
  }
  if (!S_ISREG(status.st_mode)) {
    throw Error("it is no regular file. Give a file or a folder.");
  }
  return {.descriptor = std::move(descriptor), .size = static_cast<std::uint64_t>(status.st_size)};
}

std::string read_start(const OpenFile& file, std::uint64_t most) {
  std::string bytes(std::min(file.size, most), '\0');
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count = ::read(file.descriptor.get(), bytes.data() + done, bytes.size() - done);
    if (count > 0) {
      done += static_cast<std::size_t>(count);
    } else if (count == 0) {
      bytes.resize(done);
    } else if (errno != EINTR) {
      fail_to_read();
    }
  }
  return bytes;
}

/// A folder on disk that stands for the folder `under` of a submission.
struct WalkedFolder {
  std::filesystem::path location;
  std::string under;

  std::filesystem::path operator/(std::string_view path) const {
    return location / path.substr(under.empty() ? 0 : std::min(path.size(), under.size() + 1));
  }
};
std::optional<std::string> load_from_disk(const std::filesystem::path& path, std::uint64_t most) {
  const OpenFile file = open_with_size(path);
  return file.size <= most ? std::optional(read_start(file, most)) : std::nullopt;
}

std::string head_on_disk(const std::filesystem::path& path, std::size_t count) try {
  return read_start(open_with_size(path), count);
} catch (const Error&) {
  return {};
}

/// Looks a little way into those of the folders that are borrowed, shallow files first.
void search_folders(const WalkedFolder& root, std::deque<std::string> folders, Gate& gate) {
  for (; !folders.empty(); folders.pop_front()) {
    const std::string& folder = folders.front();
    if (!gate.may_search(folder)) {
      continue;
    }
    try {
      const auto has_room = [&](const std::string& /*name*/) { return gate.count_searched_entry(folder); };
      for (const FolderEntry& entry : list_folder(root / folder, has_room)) {
        const std::string path = join_path(folder, entry.name);
        if (entry.kind == FolderEntry::Kind::file) {
          gate.offer_searched(file_on_disk(root / path, path));
        } else if (entry.kind == FolderEntry::Kind::folder) {
          folders.push_back(path);
        }
      }
    } catch (const Error&) {
      gate.miss_searched(folder);
    }
  }
}

}  // namespace

std::vector<FolderEntry> list_folder(const std::filesystem::path& folder,
                                     const std::function<bool(const std::string& name)>& go_on) {
  const CHandle<DIR, ::closedir> listing(::opendir(folder.c_str()));
  if (!listing) {
    fail_to_read();
  }
  std::vector<FolderEntry> entries;
  while (true) {
    errno = 0;
    const dirent* const entry = ::readdir(listing.get());
    if (entry == nullptr && errno != 0) {
      fail_to_read();
    }
    if (entry == nullptr) {
      break;
    }
    std::string name = entry->d_name;
    if (name == "." || name == "..") {
      continue;
    }
    if (go_on && !go_on(name)) {
      break;
    }
    entries.push_back({.name = std::move(name), .kind = kind_of(listing.get(), *entry)});
  }
  std::ranges::sort(entries, {}, &FolderEntry::name);
  return entries;
}

void walk_folder(const std::filesystem::path& root, Gate& gate, const std::string& under) {
  const WalkedFolder walked{.location = root, .under = under};
  bool may_go_on = true;
  std::deque<std::string> left_out;
  for (std::deque<std::string> folders{under}; may_go_on && !folders.empty(); folders.pop_front()) {
    const std::string& folder = folders.front();
    // Asked only now, when the gate has seen the marker files beside it.
    if (!gate.admits(folder, PathFilter::Kind::folder)) {
      left_out.push_back(folder);
      continue;
    }
    std::vector<FolderEntry> entries;
    try {
      entries = list_folder(walked / folder, [&](const std::string& name) {
        may_go_on = gate.count_entry(join_path(folder, name));
        return may_go_on;
      });
    } catch (const Error& error) {
      gate.skip(folder, Skipped::Reason::unreadable, error.what());
    }
    for (const FolderEntry& entry : entries) {
      const std::string path = join_path(folder, entry.name);
      if (entry.kind == FolderEntry::Kind::file) {
        gate.offer(file_on_disk(walked / path, path));
      } else if (entry.kind != FolderEntry::Kind::folder) {
        gate.offer_not_held(path, entry.kind == FolderEntry::Kind::link ? "a symbolic link" : "a special file");
      } else {
        folders.push_back(path);
      }
    }
  }
  search_folders(walked, std::move(left_out), gate);
}

Descriptor open_regular_file(const std::filesystem::path& file) { return open_with_size(file).descriptor; }

OfferedFile file_on_disk(const std::filesystem::path& file, std::string path) {
  return {.path = std::move(path),
          .load = [file](std::uint64_t most) { return load_from_disk(file, most); },
          .open = [file] { return open_regular_file(file); },
          .head = [file](std::size_t count) { return head_on_disk(file, count); }};
}

}  // namespace twinprint
