#include "hook/installer.hpp"

#include <system_error>

#include <unistd.h>

#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "hook/earlier_hooks.hpp"
#include "hook/hook_script.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

constexpr auto k_runnable = static_cast<fs::perms>(0755);

bool is_runnable(const fs::path& file) { return ::access(file.c_str(), X_OK) == 0; }

/// Where one hook goes, and what stands there now.
class HookPlace {
 public:
  HookPlace(const Course& course, const HookFolder& folder, const std::string& hook)
      : m_course(course),
        m_folder(folder),
        m_hook(hook),
        m_file(folder.dispatched ? folder.path / (hook + ".d") / ("twinprint-" + course_tag(course))
                                 : folder.path / hook),
        m_earlier(folder.path),
        m_text(fs::is_regular_file(m_file) ? read_file(m_file) : "") {}

  bool install(const fs::path& program) const {
    if (is_shared_script()) {
      require_own_course();
    }
    if (is_linked_script() || is_current(program)) {
      return false;
    }
    if (!is_ours() && !m_folder.dispatched && fs::exists(fs::symlink_status(m_file))) {
      m_earlier.keep(m_hook);
      m_earlier.tidy();
    }
    HookScript wanted = script(program);
    if (fs::create_directories(m_file.parent_path())) {
      fs::permissions(m_file.parent_path(), k_runnable);
      wanted.made_folder = true;
    }
    replace_file(m_file, wanted.text(m_course), k_runnable);
    return true;
  }

  bool uninstall() const {
    const bool was_deleted = !fs::exists(fs::symlink_status(m_file));
    if (is_linked_script() || !(is_ours() || (was_deleted && chains()))) {
      return false;
    }
    if (is_shared_script()) {
      require_own_course();
    }
    if (chains()) {
      m_earlier.restore(m_hook);
    } else {
      fs::remove(m_file);
    }
    if (script_made_folder(m_text)) {
      std::error_code not_empty;
      fs::remove(m_file.parent_path(), not_empty);
    }
    return true;
  }

  HookState state(const fs::path& program) const {
    using Kind = HookState::Kind;
    if (is_linked_script()) {
      return HookPlace(m_course, shared_hook_folder(fs::canonical(m_file).parent_path()), m_hook).state(program);
    }
    const auto trouble = [&](Kind kind, std::string_view cause) {
      return HookState{kind, fmt::format("{} {}. Run `twinprint install`.", m_file.string(), cause)};
    };
    if (!is_ours()) {
      return trouble(Kind::missing, fs::exists(m_file) ? "is not twinprint's" : "is missing");
    }
    if (!is_runnable(m_file)) {
      return trouble(Kind::broken, "is not executable, so Git skips it");
    }
    if (!is_current(program)) {
      return trouble(Kind::outdated, "was written for other settings or another twinprint-hook");
    }
    if (!is_runnable(program)) {
      return {Kind::broken, fmt::format("{} is missing or not executable. Put it back.", program.string())};
    }
    return {.kind = Kind::installed};
  }

 private:
  bool is_ours() const { return course_of_script(m_text).has_value(); }
  bool chains() const { return !m_folder.dispatched && m_earlier.holds(m_hook); }

  /// As gitolite links each repository's hooks to those in its common folder.
  bool is_linked_script() const {
    return is_ours() && fs::is_symlink(m_file) && fs::canonical(m_file).filename() == m_hook;
  }
  bool is_shared_script() const { return is_ours() && (m_folder.shared || is_linked_script()); }

  bool is_current(const fs::path& program) const {
    return is_runnable(m_file) && m_text == script(program).text(m_course);
  }

  void require_own_course() const {
    if (course_of_script(m_text) != course_tag(m_course)) {
      throw Error("{} serves the course {}. Undo that installation first, or give each repository its own hooks.",
                  m_file.string(), *course_of_script(m_text));
    }
  }

  HookScript script(const fs::path& program) const {
    // A repository may be moved with its hooks, whereas a shared hook may be run through a link.
    const fs::path earlier_folder = m_folder.shared ? m_earlier.folder() : ".." / m_earlier.folder().filename();
    return {.hook = m_hook,
            .program = program,
            .earlier_hook = chains() ? earlier_folder / m_hook : fs::path(),
            .made_folder = is_ours() && script_made_folder(m_text)};
  }

  const Course& m_course;
  HookFolder m_folder;
  std::string m_hook;
  fs::path m_file;
  EarlierHooks m_earlier;
  std::string m_text;
};

[[noreturn]] void throw_cannot_change(const HookFolder& folder, const fs::filesystem_error& error) {
  throw Error("cannot change the hooks in {}: {}. Run this as the user who owns them.", folder.path.string(),
              error.code().message());
}

}  // namespace

fs::path hook_program() { return fs::canonical("/proc/self/exe").parent_path() / "twinprint-hook"; }

bool install_hooks(const Course& course, const HookFolder& folder, const fs::path& program) try {
  const bool first_changed = HookPlace(course, folder, "pre-receive").install(program);
  const bool second_changed = HookPlace(course, folder, "post-receive").install(program);
  EarlierHooks(folder.path).tidy();
  return first_changed || second_changed;
} catch (const fs::filesystem_error& error) {
  throw_cannot_change(folder, error);
}

bool uninstall_hooks(const Course& course, const HookFolder& folder) try {
  const bool second_changed = HookPlace(course, folder, "post-receive").uninstall();
  const bool first_changed = HookPlace(course, folder, "pre-receive").uninstall();
  EarlierHooks(folder.path).tidy();
  return first_changed || second_changed;
} catch (const fs::filesystem_error& error) {
  throw_cannot_change(folder, error);
}

HookState hook_state(const Course& course, const fs::path& repository, const fs::path& program) try {
  const HookFolder folder = hook_folder_of(repository);
  HookState first = HookPlace(course, folder, "pre-receive").state(program);
  return first.kind == HookState::Kind::installed ? HookPlace(course, folder, "post-receive").state(program) : first;
} catch (const std::runtime_error& error) {
  return {.kind = HookState::Kind::broken, .message = error.what()};
}

}  // namespace twinprint
