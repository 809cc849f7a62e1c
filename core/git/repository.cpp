#include "core/git/repository.hpp"

#include <deque>
#include <ranges>
#include <set>

#include "core/git/layout.hpp"
#include "core/git/object_source.hpp"
#include "core/git/objects.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

bool has_commit(const ObjectSource& objects, std::string_view id) {
  const std::optional<ObjectHeader> header = objects.header(id);
  return header && header->type == ObjectType::commit;
}

}  // namespace

Repository::Repository(std::unique_ptr<ObjectSource> objects, std::filesystem::path git_folder)
    : m_objects(std::move(objects)), m_git_folder(std::move(git_folder)) {}

Repository::Repository(Repository&& other) noexcept = default;
Repository& Repository::operator=(Repository&& other) noexcept = default;
Repository::~Repository() = default;

Repository Repository::open(const std::filesystem::path& path, std::span<const std::filesystem::path> extra_objects) {
  const std::optional<std::filesystem::path> git_folder = find_git_folder(path);
  if (!git_folder) {
    throw Error("{} is not a Git repository that this user can read. Check the path and its permissions.",
                path.string());
  }
  if (repository_format(*git_folder).sha256) {
    throw Error(
        "{} is a SHA-256 repository, which this libgit2 cannot open. Have its hook send the objects, or read a "
        "checkout of it.",
        path.string());
  }
  return {objects_on_disk(common_folder(*git_folder) / "objects", extra_objects), *git_folder};
}

Repository Repository::from_sent_objects(std::string stream) { return {objects_in_stream(std::move(stream)), {}}; }

bool Repository::exists_at(const std::filesystem::path& path) { return find_git_folder(path).has_value(); }

bool Repository::contains(std::string_view id) const { return m_objects->header(id).has_value(); }

std::optional<std::string> Repository::peel_to_commit(std::string_view id) const {
  // Tags cannot form a ring, as each one's id is the hash of what it points at.
  for (std::string current(id);; current = read_tag_target(*m_objects, current)) {
    const std::optional<ObjectHeader> header = m_objects->header(current);
    if (!header) {
      throw Error("the Git object {} is absent. Fetch or send it first.", current);
    }
    if (header->type != ObjectType::tag) {
      return header->type == ObjectType::commit ? std::optional(current) : std::nullopt;
    }
  }
}

std::optional<Timestamp> Repository::claimed_date(std::string_view commit) const {
  return read_commit_fields(*m_objects, commit).date;
}

bool Repository::is_ancestor(std::string_view ancestor, std::string_view commit) const {
  std::set<std::string> seen;
  for (std::deque<std::string> waiting{std::string(commit)}; !waiting.empty(); waiting.pop_front()) {
    if (waiting.front() == ancestor) {
      return true;
    }
    if (seen.insert(waiting.front()).second && has_commit(*m_objects, waiting.front())) {
      const std::vector<std::string> parents = read_commit_fields(*m_objects, waiting.front()).parents;
      waiting.insert(waiting.end(), parents.begin(), parents.end());
    }
  }
  return false;
}

std::vector<std::string> Repository::history(std::span<const std::string> commits) const {
  struct Step {
    std::string commit;
    bool parents_done = false;
  };
  std::vector<std::string> ordered;
  std::set<std::string> seen;
  std::vector<Step> stack;
  for (const std::string& commit : commits | std::views::reverse) {
    stack.push_back({.commit = commit});
  }
  while (!stack.empty()) {
    Step step = std::move(stack.back());
    stack.pop_back();
    if (step.parents_done) {
      ordered.push_back(std::move(step.commit));
    } else if (seen.insert(step.commit).second && has_commit(*m_objects, step.commit)) {
      stack.push_back({.commit = step.commit, .parents_done = true});
      for (std::string& parent : read_commit_fields(*m_objects, step.commit).parents) {
        stack.push_back({.commit = std::move(parent)});
      }
    }
  }
  return ordered;
}

bool Repository::walk(std::string_view commit, Gate& gate) const {
  return walk_tree(*m_objects, read_commit_fields(*m_objects, commit).tree, gate);
}

}  // namespace twinprint
