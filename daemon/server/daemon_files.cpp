#include "daemon/server/daemon_files.hpp"

#include <cerrno>
#include <optional>
#include <string>
#include <system_error>

#include <grp.h>
#include <spdlog/spdlog.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "ci/waiting.hpp"
#include "config/open.hpp"
#include "config/store_owner.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "daemon/net/unix_address.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

constexpr mode_t k_private_folder = S_IRWXU;
/// Others may pass through to a name that they know.
constexpr mode_t k_passage = S_IRWXU | S_IXGRP | S_IXOTH;
/// The group may leave files, but neither list nor remove those of others.
constexpr mode_t k_drop_box = S_IRWXU | S_IWGRP | S_IXGRP | S_ISGID | S_ISVTX;
constexpr mode_t k_private_socket = S_IRUSR | S_IWUSR;
constexpr mode_t k_group_socket = k_private_socket | S_IRGRP | S_IWGRP;

/// Leaves a folder that exists as it is.
void ensure_folder(const fs::path& folder, mode_t mode) {
  std::error_code failure;
  if (fs::create_directories(folder, failure)) {
    fs::permissions(folder, static_cast<fs::perms>(mode), failure);
  }
  if (failure) {
    throw Error("cannot make the folder {}: {}. Make it for this user, or name another in the course file.",
                folder.string(), failure.message());
  }
}

std::optional<gid_t> group_named(const std::string& name) {
  if (name.empty()) {
    return std::nullopt;
  }
  const group* entry = ::getgrnam(name.c_str());
  if (entry == nullptr) {
    throw Error("there is no group \"{}\". Make it, or correct server.socket_group.", name);
  }
  return entry->gr_gid;
}

void set_access(const fs::path& path, std::optional<gid_t> group, mode_t mode) {
  if ((group && ::chown(path.c_str(), static_cast<uid_t>(-1), *group) != 0) || ::chmod(path.c_str(), mode) != 0) {
    throw Error("cannot set the permissions of {}: {}. The daemon's user must own it{}.", path.string(),
                system_error_text(), group ? ", and belong to server.socket_group" : "");
  }
}

/// The lock ends with the process, however that ends.
Descriptor lock_store(const Course& course) {
  require_store_owner(course);
  ensure_folder(course.store, k_private_folder);
  Descriptor file = lock_until(course.store / "daemon.lock", now(), {});
  if (!file) {
    throw Error("another daemon is already running on the store {}. Stop it first, or send it SIGHUP to reload.",
                course.store.string());
  }
  return file;
}

Descriptor unix_socket() { return Descriptor(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0)); }

void remove_stale_socket(const fs::path& path, const UnixAddress& address) {
  const fs::file_status status = fs::symlink_status(path);
  if (!fs::exists(status)) {
    return;
  }
  if (!fs::is_socket(status)) {
    throw Error("{} exists and is no socket. Remove it, or set another path as `socket`.", path.string());
  }
  if (::connect(unix_socket().get(), address.get(), sizeof(sockaddr_un)) == 0 || errno == EAGAIN) {
    throw Error("another program listens on {}. Give each course a `socket` of its own.", path.string());
  }
  ::unlink(path.c_str());
}

Descriptor listen_on(const fs::path& path, std::optional<gid_t> group) {
  ensure_folder(path.parent_path(), group ? k_passage : k_private_folder);
  const UnixAddress address(path);
  remove_stale_socket(path, address);
  Descriptor listening = unix_socket();
  if (::bind(listening.get(), address.get(), sizeof(sockaddr_un)) == 0) {
    // Nobody can connect before listen(), so the socket is never open to others.
    set_access(path, group, group ? k_group_socket : k_private_socket);
    if (::listen(listening.get(), SOMAXCONN) == 0) {
      return listening;
    }
  }
  throw Error("cannot listen on {}: {}. Its folder must be writable and have room, or set another path as `socket`.",
              path.string(), system_error_text());
}

void prepare_spool(const fs::path& spool, std::optional<gid_t> group) {
  try {
    ensure_folder(spool.parent_path(), group ? k_passage : k_private_folder);
    ensure_folder(spool, k_private_folder);
    set_access(spool, group, group ? k_drop_box : k_private_folder);
  } catch (const Error& error) {
    spdlog::error("hooks may be unable to spool: {}", printable(error.what()));  // Pushes can still be checked.
  }
}

}  // namespace

DaemonFiles::DaemonFiles(const Course& course) : m_lock(lock_store(course)) {
  const std::optional<gid_t> group = group_named(course.server.socket_group);
  if (group && (course.socket.parent_path() == course.store || course.hook.spool.parent_path() == course.store)) {
    spdlog::warn("server.socket_group cannot reach into the store's folder. Set `socket` and hook.spool outside it.");
  }
  prepare_spool(course.hook.spool, group);
  m_socket = listen_on(course.socket, group);
  m_socket_path = course.socket;
}

DaemonFiles::~DaemonFiles() { stop_accepting(); }

void DaemonFiles::stop_accepting() {
  ::unlink(m_socket_path.c_str());
  m_socket_path.clear();
}

}  // namespace twinprint
