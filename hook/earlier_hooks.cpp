#include "hook/earlier_hooks.hpp"

#include <system_error>
#include <vector>

#include "core/util/error.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> entries_of(const fs::path& folder) { return {fs::directory_iterator(folder), {}}; }

}  // namespace

EarlierHooks::EarlierHooks(const fs::path& hook_folder)
    : m_hook_folder(hook_folder), m_folder(hook_folder.string() + ".before-twinprint") {}

bool EarlierHooks::is_neighbour_link(const fs::path& entry) const {
  return fs::is_symlink(entry) && fs::read_symlink(entry) == ".." / m_hook_folder.filename() / entry.filename();
}

bool EarlierHooks::holds(const std::string& hook) const { return fs::exists(fs::symlink_status(m_folder / hook)); }

void EarlierHooks::keep(const std::string& hook) const {
  if (holds(hook)) {
    std::error_code dangling;
    if (fs::equivalent(m_folder / hook, m_hook_folder / hook, dangling)) {
      return;  // An installation was cut short here.
    }
    throw Error("{} has taken the place of twinprint's, and an earlier one is kept as {}. Remove one of the two.",
                (m_hook_folder / hook).string(), (m_folder / hook).string());
  }
  if (fs::create_directory(m_folder)) {
    // Whoever installs, the user who runs the hooks must get in.
    fs::permissions(m_folder, fs::perms::owner_all | fs::perms::group_read | fs::perms::group_exec |
                                  fs::perms::others_read | fs::perms::others_exec);
  }
  std::error_code cannot_link;
  fs::create_hard_link(m_hook_folder / hook, m_folder / hook, cannot_link);
  if (cannot_link) {
    fs::rename(m_hook_folder / hook, m_folder / hook);
  }
}

void EarlierHooks::restore(const std::string& hook) const { fs::rename(m_folder / hook, m_hook_folder / hook); }

void EarlierHooks::tidy() const {
  if (!fs::exists(m_folder)) {
    return;
  }
  const bool needed = holds("pre-receive") || holds("post-receive");
  for (const fs::path& entry : entries_of(m_folder)) {
    if (is_neighbour_link(entry) && (!needed || !fs::exists(entry))) {
      fs::remove(entry);
    }
  }
  if (!needed) {
    std::error_code not_empty;  // What a hook has written beside itself stays.
    fs::remove(m_folder, not_empty);
    return;
  }
  for (const fs::path& neighbour : entries_of(m_hook_folder)) {
    const fs::path name = neighbour.filename();
    if (name != "pre-receive" && name != "post-receive" && name.extension() != ".sample" && !holds(name)) {
      fs::create_symlink(".." / m_hook_folder.filename() / name, m_folder / name);
    }
  }
}

}  // namespace twinprint
