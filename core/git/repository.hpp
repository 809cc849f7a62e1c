#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/util/clock.hpp"

namespace twinprint {

class Gate;
class ObjectSource;

struct GitRef {
  std::string name;  ///< In full: "refs/heads/main".
  std::string id;    ///< What it points at, not peeled.

  bool operator==(const GitRef&) const = default;
};

/// The objects and refs of a Git repository, for reading. Ids are lower-case hex of 40 or 64 digits.
/// Replace refs, grafts, attributes and ignore files have no effect. Use one from one thread at a time, and open a
/// fresh one for each push. Members throw Error when an object that they need is absent or damaged.
class Repository {
 public:
  /// Opens a bare repository, a work tree or its .git folder, whoever owns it; never one in a folder above.
  /// `extra_objects` are further object folders, such as a push's quarantine.
  /// Throws Error if there is none, if it uses SHA-256, or if an object folder cannot be read.
  static Repository open(const std::filesystem::path& path, std::span<const std::filesystem::path> extra_objects = {});

  /// Takes objects that a client sent, SHA-1 or SHA-256, and checks each against its id. It has no refs.
  /// Throws Error for a malformed stream. It needs little memory beyond `stream`, which is the output of
  ///   git --no-replace-objects rev-list --objects --no-object-names --no-walk [--filter=blob:limit=N] ID |
  ///     git --no-replace-objects cat-file --batch
  /// A source file whose blob was not sent is reported as Skipped.
  static Repository from_sent_objects(std::string stream);

  /// Whether open() would find a repository here. It only looks at a few names.
  static bool exists_at(const std::filesystem::path& path);

  Repository(Repository&& other) noexcept;
  Repository& operator=(Repository&& other) noexcept;
  ~Repository();

  bool contains(std::string_view id) const;

  /// The commit that an id leads to through any tags; none for a blob or a tree.
  std::optional<std::string> peel_to_commit(std::string_view id) const;

  /// Every ref that is not symbolic, by name. Throws Error for refs in a reftable.
  std::vector<GitRef> refs() const;

  /// The branch that HEAD names ("HEAD" if detached). If that branch does not exist: main, master or else the first
  /// branch. None if there is no branch.
  std::optional<GitRef> head() const;

  /// The committer's date, which the pusher wrote; none if it makes no sense.
  std::optional<Timestamp> claimed_date(std::string_view commit) const;

  /// True also for the commit itself. History that is absent counts as ended.
  bool is_ancestor(std::string_view ancestor, std::string_view commit) const;

  /// The given commits and all their ancestors that are present, parents before children.
  std::vector<std::string> history(std::span<const std::string> commits) const;

  /// Passes a commit's tree through the gate. read_commit() in core/intake/read.hpp makes a RawTree with it.
  /// False if a subtree or blob that the gate wanted is absent.
  bool walk(std::string_view commit, Gate& gate) const;

 private:
  Repository(std::unique_ptr<ObjectSource> objects, std::filesystem::path git_folder);

  std::unique_ptr<ObjectSource> m_objects;
  std::filesystem::path m_git_folder;  ///< Empty for sent objects.
};

}  // namespace twinprint
