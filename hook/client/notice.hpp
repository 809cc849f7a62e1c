#pragma once

#include <chrono>
#include <string>
#include <string_view>
#include <vector>

#include "hook/client/git.hpp"
#include "hook/client/options.hpp"

namespace twinprint::client {

/// What the hook tells the daemon, by a request or through the spool. docs/http.md gives the format.
class Notice {
 public:
  /// Takes the time now, and the repository and the pusher from the server's environment.
  Notice(std::string_view event, const Options& options);

  /// An empty value is left out.
  void add_field(std::string_view name, std::string_view value);
  void set_updates(const std::vector<Update>& updates);

  /// Unique, and sorts by time.
  const std::string& file_name() const { return m_file_name; }
  std::string text(std::string_view objects = {}) const;

 private:
  std::string m_file_name;
  std::string m_fields;
  std::string m_updates;
};

/// Whether the push is to a wiki or the like, for which GitLab and Gitea run hooks too.
bool is_side_repository();

}  // namespace twinprint::client
