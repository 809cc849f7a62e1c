#pragma once

#include <filesystem>
#include <string>

namespace twinprint {

/// Keeps the hooks whose places twinprint takes, in a folder beside theirs: "hooks.before-twinprint" for "hooks".
/// There a hook has the same name and depth, and links to its old neighbours, so that one which goes by `$0` or is a
/// relative link works as before. Members throw std::filesystem::filesystem_error.
class EarlierHooks {
 public:
  explicit EarlierHooks(const std::filesystem::path& hook_folder);

  const std::filesystem::path& folder() const { return m_folder; }
  bool holds(const std::string& hook) const;

  /// Keeps the hook here too; the caller then replaces it, so that no push meets an empty place.
  /// Throws Error if another of that name is kept already.
  void keep(const std::string& hook) const;
  /// Moves it back, over twinprint's.
  void restore(const std::string& hook) const;

  /// Brings the links to the neighbours up to date, or removes the folder if it keeps no hook.
  void tidy() const;

 private:
  bool is_neighbour_link(const std::filesystem::path& entry) const;

  std::filesystem::path m_hook_folder;
  std::filesystem::path m_folder;
};

}  // namespace twinprint
