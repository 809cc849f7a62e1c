#include <cerrno>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/store/sqlite/schema.hpp"
#include "core/store/sqlite/sqlite.hpp"
#include "core/util/file.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

bool may_access(const std::filesystem::path& path, int mode) {
  return faccessat(AT_FDCWD, path.c_str(), mode, AT_EACCESS) == 0;
}

Error cannot_create(const std::filesystem::path& path, const std::string& cause = system_error_text()) {
  return Error("cannot create {}: {}. Choose a folder on a local disk with free space that this user may write to.",
               printable(path.string()), cause);
}

}  // namespace

bool publish_store_file(const std::filesystem::path& file,
                        const std::function<void(const std::filesystem::path& draft)>& fill) {
  const std::filesystem::path folder = std::filesystem::absolute(file).parent_path();
  if (const std::error_code failure = make_private_folders(folder)) {
    throw cannot_create(folder, failure.message());
  }
  if (!may_access(folder, W_OK)) {
    throw cannot_create(file);
  }
  const TempDir workshop(folder);
  const std::filesystem::path draft = workshop / file.filename();
  if (!Descriptor(open(draft.c_str(), O_CREAT | O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR))) {
    throw cannot_create(file);
  }
  fill(draft);
  Connection(draft).script("PRAGMA journal_mode = WAL");
  if (link(draft.c_str(), file.c_str()) != 0) {
    if (errno == EEXIST) {
      return false;
    }
    throw cannot_create(file);
  }
  fsync(Descriptor(open(folder.c_str(), O_RDONLY | O_CLOEXEC)).get());
  return true;
}

void create_store_file(const std::filesystem::path& file) {
  const std::string log = file.string() + "-wal";
  // Looked at first: a log that another process starts meanwhile comes after its file.
  const bool has_log = may_access(log, F_OK);
  if (may_access(file, F_OK)) {
    return;
  }
  if (has_log) {
    throw Error(
        "the store {} is gone, but its log is still there and would damage a new one. Put the store back, or "
        "stop the daemon and remove its -wal and -shm files.",
        printable(file.string()));
  }
  publish_store_file(file, [](const std::filesystem::path& draft) {
    Connection connection(draft);
    create_schema(connection);
  });
}

void require_writable_store(const std::filesystem::path& file) {
  // SQLite would open it for reading, and leave read-only -wal and -shm files that outlast the remedy.
  if (may_access(file, R_OK | W_OK)) {
    return;
  }
  if (errno == ENOENT) {
    throw Error("there is no store at {} yet. The first push to a running daemon, or `twinprint sweep`, makes it.",
                printable(file.string()));
  }
  throw read_only_store(file);
}

}  // namespace twinprint
