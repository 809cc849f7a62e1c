#include "ci/sweep/mirror.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "ci/waiting.hpp"
#include "config/open.hpp"
#include "config/repositories/repositories.hpp"
#include "config/text.hpp"
#include "core/git/objects.hpp"
#include "core/git/repository.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"
#include "core/util/process.hpp"

namespace twinprint {
namespace {

namespace fs = std::filesystem;

/// The line of Git's complaint that names the cause.
std::string_view git_complaint(std::string_view text) {
  text = trim_spaces(text);
  return trim_spaces(text.substr(0, text.find('\n')));
}

/// When a server wants other credentials, Git complains first that it could not ask for them.
bool tells_of_credentials(std::string_view complaint) {
  return std::ranges::any_of(std::array{"askpass response", "could not read Username", "Authentication failed"},
                             [&](const char* words) { return complaint.find(words) != std::string_view::npos; });
}

/// A mirror, locked against everybody else who would write to it.
class Mirror {
 public:
  Mirror(const Course& course, std::string url, Forge* forge, std::stop_token stop)
      : m_url(std::move(url)),
        m_path(mirror_path(course, m_url)),
        m_time(course.sweep.fetch_time),
        m_stop(std::move(stop)),
        m_lock(lock_until(m_path.string() + ".lock", Timestamp::max(), m_stop)) {
    if (forge != nullptr && m_url.starts_with(course.forge->url + "/")) {
      m_environment = forge->git_environment();
    }
    // Nobody is there to answer a prompt, from Git or from ssh.
    m_environment.insert({{"GIT_TERMINAL_PROMPT", "0"},
                          {"SSH_ASKPASS", "false"},
                          {"SSH_ASKPASS_REQUIRE", "force"},
                          {"GIT_ALLOW_PROTOCOL", "https:http:ssh:git:file"}});
  }

  const fs::path& path() const { return m_path; }

  void update() const {
    if (Repository::exists_at(m_path)) {
      const ProcessResult result = fetch({"+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*"});
      if (result.exit_code == 0 || result.timed_out || !is_damaged()) {
        require_success(result);
        return;
      }
    }
    clone_anew();
  }

  ProcessResult fetch(const std::vector<std::string>& what) const {
    std::vector<std::string> arguments{"--git-dir",
                                       m_path,
                                       "fetch",
                                       "--quiet",
                                       "--prune",
                                       "--no-tags",
                                       "--no-recurse-submodules",
                                       "--no-write-fetch-head",
                                       "--",
                                       m_url};
    arguments.insert(arguments.end(), what.begin(), what.end());
    return git(std::move(arguments));
  }

 private:
  ProcessResult git(std::vector<std::string> arguments) const {
    if (m_stop.stop_requested()) {
      throw Error("the fetch of {} was stopped. The next sweep tries again.", m_url);
    }
    // Git has a time limit of its own too, so that it ends even if this process is killed. No repacking may pull
    // objects from under a reader.
    const auto stalled = std::chrono::ceil<std::chrono::seconds>(2 * m_time).count();
    arguments.insert(arguments.begin(),
                     {"git", "-c", "http.lowSpeedLimit=1", "-c", fmt::format("http.lowSpeedTime={}", stalled), "-c",
                      "gc.auto=0", "-c", "maintenance.auto=false"});
    Process process({.arguments = std::move(arguments), .environment = m_environment, .deadline = m_time});
    const std::stop_callback on_stop(m_stop, [group = process.id()] { ::kill(-group, SIGKILL); });
    return process.wait();
  }

  void require_success(const ProcessResult& result) const {
    if (result.timed_out) {
      throw Error("cannot fetch {} within {} s. Check the server, or raise sweep.fetch_time.", m_url,
                  std::chrono::duration<double>(m_time).count());
    }
    if (result.exit_code != 0 && tells_of_credentials(result.err)) {
      throw Error(
          "cannot fetch {}: the server asks for other credentials, as some also do for a wrong address. Check "
          "the address, and forge.token, forge.app or this user's own access.",
          m_url);
    }
    if (result.exit_code != 0) {
      throw Error("cannot fetch {} ({}). Check the address and this user's access to it.", m_url,
                  git_complaint(result.err));
    }
  }

  /// A Git that was killed leaves lock files, and a full disk broken objects.
  bool is_damaged() const {
    std::error_code ignored;
    const auto is_lock = [](const fs::directory_entry& entry) { return entry.path().extension() == ".lock"; };
    return std::ranges::any_of(fs::recursive_directory_iterator(m_path, ignored), is_lock) ||
           git({"--git-dir", m_path, "fsck", "--connectivity-only", "--no-dangling"}).exit_code != 0;
  }

  /// The mirror appears whole or not at all.
  void clone_anew() const {
    const fs::path drafts = m_path.string() + ".drafts";
    std::error_code failure;
    fs::remove_all(drafts, failure);
    fs::create_directory(drafts, failure);
    {
      const TempDir draft(drafts);
      require_success(git({"clone", "--quiet", "--bare", "--template=", "--", m_url, draft / "new.git"}));
      fs::rename(m_path, draft / "old.git", failure);
      fs::rename(draft / "new.git", m_path, failure);
    }
    if (failure) {
      throw Error("cannot write {}: {}. Check that folder's permissions.", m_path.string(), failure.message());
    }
    fs::remove(drafts, failure);
  }

  std::string m_url;
  fs::path m_path;
  std::chrono::milliseconds m_time;
  std::stop_token m_stop;
  Descriptor m_lock;
  std::map<std::string, std::string> m_environment;
};

std::vector<std::string> fetch_urls_among(const std::vector<std::string>& locations, const Course& course,
                                          const std::stop_token& stop) {
  const std::unique_ptr<Forge> forge = forge_of(course, stop);
  std::vector<std::string> problems;
  for (const std::string& location : locations) {
    try {
      if (is_url(location)) {
        fetch_mirror(course, location, forge.get(), stop);
      }
    } catch (const Error& error) {
      problems.emplace_back(error.what());
    }
  }
  return problems;
}

}  // namespace

fs::path fetch_mirror(const Course& course, const std::string& url, Forge* forge, const std::stop_token& stop) {
  const Mirror mirror(course, url, forge, stop);
  mirror.update();
  return mirror.path();
}

void fetch_commit(const Course& course, const std::string& url, const std::string& commit, Forge* forge,
                  const std::stop_token& stop) {
  // Anything but an id would be read as a refspec.
  if (is_object_id(commit)) {
    Mirror(course, url, forge, stop).fetch({commit});
  }
}

std::unique_ptr<Forge> forge_of(const Course& course, const std::stop_token& stop) {
  return course.forge ? make_forge(*course.forge, {.store = course.store, .stop = stop}) : nullptr;
}

std::vector<std::string> fetch_references(const Course& course, const Assignment& assignment,
                                          const std::stop_token& stop) {
  std::vector<std::string> locations = assignment.starters;
  locations.insert(locations.end(), assignment.archives.begin(), assignment.archives.end());
  return fetch_urls_among(locations, course, stop);
}

std::vector<std::string> unfetched_starters(const Course& course, const Assignment& assignment) {
  std::vector<std::string> urls = assignment.starters;
  std::erase_if(urls, [&](const std::string& location) {
    return !is_url(location) || Repository::exists_at(mirror_path(course, location));
  });
  return urls;
}

std::vector<std::string> fetch_new_starters(const Course& course, const Assignment& assignment,
                                            const std::stop_token& stop) {
  return fetch_urls_among(unfetched_starters(course, assignment), course, stop);
}

}  // namespace twinprint
