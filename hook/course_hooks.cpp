#include "hook/course_hooks.hpp"

#include <map>
#include <system_error>

#include <sys/stat.h>
#include <unistd.h>

#include "config/open.hpp"
#include "config/repositories/repositories.hpp"
#include "config/store_owner.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "hook/installer.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

/// So that a push is kept even if it comes before the daemon's first start. A spool that a group shares is left to
/// the daemon, which must own it, and so is one that root would make in another user's folder.
void make_spool(const Course& course) {
  if ((!course.server.socket_group.empty() && course.hook.url.empty()) ||
      owner_beside_root(course.hook.spool.parent_path())) {
    return;
  }
  if (const std::error_code failure = make_private_folders(course.hook.spool)) {
    throw Error("cannot make the folder {}: {}. Set hook.spool to one that the hooks' user may write to.",
                course.hook.spool.string(), failure.message());
  }
}

/// Of what is not there yet, this process's user.
uid_t owner_of_path(const fs::path& path) {
  struct stat status{};
  return ::stat(path.c_str(), &status) == 0 ? status.st_uid : ::geteuid();
}

class CourseInstaller {
 public:
  CourseInstaller(const Course& course, const InstallOptions& options) : m_course(course), m_options(options) {}

  void change_folder(const HookFolder& folder) {
    auto done = m_changed.find(folder.path);
    if (done == m_changed.end()) {
      const bool changed =
          m_options.undo ? uninstall_hooks(m_course, folder) : install_hooks(m_course, folder, m_options.program);
      done = m_changed.emplace(folder.path, changed).first;
      if (folder.shared && !m_options.folder) {
        m_summary.notes.push_back(
            fmt::format("core.hooksPath or a link leads to {}, so the hooks there were used. Other repositories that "
                        "share them are not checked.",
                        folder.path.string()));
      }
    }
    ++(done->second ? m_summary.changed : m_summary.unchanged);
  }

  void change_assignment(const Assignment& assignment) {
    const std::vector<CourseRepository> repositories = local_repositories(m_course, assignment);
    if (assignment.repos.kind != RepositorySource::Kind::local) {
      m_summary.notes.push_back(
          fmt::format("{}: its repositories are not local. On their server, use --hooks-dir or --gitlab-hooks-dir.",
                      assignment.name));
    } else if (repositories.empty()) {
      m_summary.notes.push_back(fmt::format("{}: no repository fits {}. Install again once there are some.",
                                            assignment.name, assignment.repos.pattern));
    } else if (!m_options.undo && m_course.hook.url.empty() && m_course.server.socket_group.empty() &&
               owner_of_path(repositories.front().location) != owner_of_path(m_course.store)) {
      m_summary.notes.push_back(fmt::format(
          "{}: its repositories have another owner than the store. Give that user the folder {} and run the daemon as "
          "that user, or set server.socket_group.",
          assignment.name, m_course.store.string()));
    }
    for (const CourseRepository& repository : repositories) {
      try {
        change_folder(hook_folder_of(repository.location));
      } catch (const Error& error) {
        m_summary.failures.emplace_back(error.what());
      }
    }
  }

  const InstallSummary& summary() const { return m_summary; }

 private:
  const Course& m_course;
  const InstallOptions& m_options;
  std::map<fs::path, bool> m_changed;
  InstallSummary m_summary;
};

}  // namespace

InstallSummary install_course_hooks(const Course& course, const InstallOptions& options) {
  if (!options.undo) {
    if (::access(options.program.c_str(), X_OK) != 0) {
      throw Error("{} is missing or not executable. Keep twinprint-hook in the folder of twinprint.",
                  options.program.string());
    }
    make_spool(course);
  }
  CourseInstaller installer(course, options);
  if (options.folder) {
    installer.change_folder(*options.folder);
  } else {
    for (const Assignment& assignment : course.assignments) {
      installer.change_assignment(assignment);
    }
  }
  return installer.summary();
}

}  // namespace twinprint
