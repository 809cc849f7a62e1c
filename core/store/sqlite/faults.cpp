#include <cerrno>
#include <system_error>

#include <sqlite3.h>

#include "core/store/sqlite/sqlite.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

Error full_store(const std::filesystem::path& file) {
  return Error(
      "there is no room to write the store {}. Free some space on its disk, or raise the quota; nothing that "
      "was stored is lost.",
      printable(file.string()));
}

}  // namespace

Error damaged_store(const std::filesystem::path& file, std::string_view detail) {
  return Error(
      "the store {} is damaged: {}. Restore it from a backup, or move it away and let `twinprint sweep` fill "
      "a new one.",
      printable(file.string()), printable(detail));
}

Error read_only_store(const std::filesystem::path& file) {
  return Error("the store {} is read-only for this user. Run as its owner, or make the file and its folder writable.",
               printable(file.string()));
}

Error store_fault(const std::filesystem::path& file, int result, std::string_view message, int system_error) {
  const std::string name = printable(file.string());
  switch (result) {
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
      return damaged_store(file, message);
    case SQLITE_READONLY:
    case SQLITE_PERM:
      return read_only_store(file);
    case SQLITE_FULL:
      return full_store(file);
    case SQLITE_BUSY:
      return Error("the store {} stays locked by another process. Wait for it to end, and try again.", name);
    case SQLITE_IOERR:
    case SQLITE_CANTOPEN:
      if (system_error == ENOSPC || system_error == EDQUOT || system_error == EFBIG) {
        return full_store(file);
      }
      return Error(
          "cannot use the store {}: {} ({}). It needs a local disk with free space, and a folder that this "
          "user may write to.",
          name, message, std::generic_category().message(system_error));
    default:
      return Error("the store {} failed: {}. Check it with `twinprint doctor`.", name, printable(message));
  }
}

}  // namespace twinprint
