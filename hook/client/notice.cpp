#include "hook/client/notice.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <initializer_list>

#include <unistd.h>

#include "hook/client/io.hpp"

namespace twinprint::client {
namespace {

std::string first_variable(std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (std::string value = variable(name); !value.empty()) {
      return value;
    }
  }
  return "";
}

/// Git sets GIT_DIR to ".", which would mean nothing to the daemon.
std::string repository_path() {
  const std::string folder = variable("GIT_DIR");
  std::array<char, PATH_MAX> path{};
  return ::realpath(folder.empty() ? "." : folder.c_str(), path.data()) == nullptr ? "" : path.data();
}

/// What the server calls the repository; empty under plain Git.
std::string name_on_server() {
  if (const std::string name = variable("GITEA_REPO_NAME"); !name.empty()) {
    return variable("GITEA_REPO_USER_NAME") + "/" + name;
  }
  return first_variable({"GL_PROJECT_PATH", "GL_REPO", "GITHUB_REPO_NAME"});
}

std::string name_from_path(std::string_view path, std::uint64_t depth) {
  for (const std::string_view ending : {"/.git", ".git"}) {
    if (path.ends_with(ending)) {
      path.remove_suffix(ending.size());
    }
  }
  const std::vector<std::string_view> parts = split(path, '/');
  std::string name;
  for (std::size_t index = parts.size() - std::min<std::size_t>(depth, parts.size()); index < parts.size(); ++index) {
    name.append(name.empty() ? "" : "/").append(parts[index]);
  }
  return name;
}

}  // namespace

Notice::Notice(std::string_view event, const Options& options) {
  const std::string time =
      std::to_string(std::chrono::nanoseconds(std::chrono::system_clock::now().time_since_epoch()).count());
  m_file_name = time + "-" + std::to_string(::getpid()) + "." + std::string(event);

  add_field("event", event);
  add_field("time", time);
  const std::string path = repository_path();
  std::string name = name_on_server();
  if (!options.remote()) {
    add_field("repository", path);
    // GitLab promises only the second.
    add_field("quarantine", first_variable({"GIT_QUARANTINE_PATH", "GIT_OBJECT_DIRECTORY"}));
  } else if (name.empty()) {
    name = name_from_path(path, options.name_depth);
  }
  add_field("name", name);
  add_field("pusher", first_variable(
                          {"GITEA_PUSHER_NAME", "GL_USERNAME", "GL_USER", "GITHUB_USER_LOGIN", "REMOTE_USER", "USER"}));
}

void Notice::add_field(std::string_view name, std::string_view value) {
  if (value.empty()) {
    return;
  }
  m_fields.append(name).append(" ");
  for (const char character : value) {
    if (character == '%') {
      m_fields += "%25";
    } else if (character == '\n') {
      m_fields += "%0A";
    } else {
      m_fields += character;
    }
  }
  m_fields += '\n';
}

void Notice::set_updates(const std::vector<Update>& updates) {
  m_updates.clear();
  for (const Update& update : updates) {
    m_updates += update.old_id + " " + update.new_id + " " + update.ref + "\n";
  }
}

std::string Notice::text(std::string_view objects) const {
  return ("twinprint-notice 1\n" + m_fields + "\n" + m_updates + "\n").append(objects);
}

bool is_side_repository() {
  const std::string gitlab_repository = variable("GL_REPOSITORY");
  return variable("GITEA_REPO_IS_WIKI") == "true" ||
         (!gitlab_repository.empty() && !gitlab_repository.starts_with("project-"));
}

}  // namespace twinprint::client
