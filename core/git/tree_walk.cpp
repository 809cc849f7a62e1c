#include <algorithm>
#include <deque>
#include <set>
#include <utility>
#include <vector>

#include "core/git/objects.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

class TreeWalk {
 public:
  TreeWalk(const ObjectSource& objects, Gate& gate) : m_objects(objects), m_gate(gate) {}

  bool run(const std::string& root) {
    bool may_go_on = visit({.id = root}, read_object(m_objects, root, ObjectType::tree));
    while (may_go_on && !(m_fresh.empty() && m_repeated.empty())) {
      std::deque<Folder>& queue = m_fresh.empty() ? m_repeated : m_fresh;
      const Folder folder = std::move(queue.front());
      queue.pop_front();
      // Asked only now, when the gate has seen the marker files beside it.
      if (!m_gate.admits(folder.path, PathFilter::Kind::folder)) {
        m_left_out.push_back(folder);
        continue;
      }
      try {
        may_go_on = visit(folder, read_object(m_objects, folder.id, ObjectType::tree));
      } catch (const Error& error) {
        m_gate.skip(folder.path, Skipped::Reason::unreadable, error.what());
        if (!m_objects.header(folder.id)) {
          m_absent.push_back(folder.path);
        }
      }
    }
    for (; !m_left_out.empty(); m_left_out.pop_front()) {
      search(m_left_out.front());
    }
    // A marker file that came later may have shown an absent object to be borrowed.
    return std::ranges::none_of(
        m_absent, [&](const std::string& path) { return m_gate.admits(path, PathFilter::Kind::archive); });
  }

 private:
  struct Folder {
    std::string path;
    std::string id;
  };

  std::optional<std::string> load_blob(std::string_view id, std::uint64_t most) const {
    const std::optional<ObjectHeader> header = m_objects.header(id);
    if (!header || header->type != ObjectType::blob) {
      throw Error("its content is absent: it was too large to send, or the clone is partial. Check a full clone.");
    }
    return header->size <= most ? std::optional(m_objects.content(id)) : std::nullopt;
  }

  /// A blob can only be unpacked whole, so it is kept for load_wanted(), and so much is unpacked in all.
  std::string head_of(const std::string& id, std::size_t count) try {
    if (std::optional<std::string> bytes = load_blob(id, m_room_for_heads)) {
      m_room_for_heads -= bytes->size();
      m_last_blob = {id, std::move(*bytes)};
      return m_last_blob.second.substr(0, count);
    }
    return {};
  } catch (const Error&) {
    return {};
  }

  std::optional<std::string> load_wanted(const std::string& path, std::string_view id, std::uint64_t most) try {
    if (m_last_blob.first == id && m_last_blob.second.size() <= most) {
      return std::exchange(m_last_blob, {}).second;
    }
    return load_blob(id, most);
  } catch (const Error&) {
    if (!m_objects.header(id)) {
      m_absent.push_back(path);
    }
    throw;
  }

  /// False when the gate will take no more.
  bool visit(const Folder& folder, std::string_view content) {
    if (!m_gate.count_listing(content.size())) {
      return false;
    }
    while (!content.empty()) {
      const TreeEntry entry = take_tree_entry(content, folder.id.size());
      const std::string path = join_path(folder.path, entry.name);
      if (!m_gate.count_entry(path)) {
        return false;
      }
      if (entry.kind == TreeEntry::Kind::file) {
        m_gate.offer({.path = path,
                      .load = [&](std::uint64_t most) { return load_wanted(path, entry.id, most); },
                      .head = [&](std::size_t count) { return head_of(entry.id, count); }});
      } else if (entry.kind != TreeEntry::Kind::folder) {
        m_gate.offer_not_held(path, entry.kind == TreeEntry::Kind::link ? "a symbolic link" : "a submodule");
      } else {
        (m_seen.insert(entry.id).second ? m_fresh : m_repeated).push_back({.path = path, .id = entry.id});
      }
    }
    return true;
  }

  /// Looks into a folder that is left out, if it is borrowed.
  void search(const Folder& folder) try {
    if (!m_gate.may_search(folder.path)) {
      return;
    }
    const std::optional<ObjectHeader> header = m_objects.header(folder.id);
    if (header && !m_gate.count_searched_listing(folder.path, header->size)) {
      return;
    }
    const std::string listing = read_object(m_objects, folder.id, ObjectType::tree);
    for (std::string_view rest = listing; !rest.empty() && m_gate.count_searched_entry(folder.path);) {
      const TreeEntry entry = take_tree_entry(rest, folder.id.size());
      const std::string path = join_path(folder.path, entry.name);
      if (entry.kind == TreeEntry::Kind::file) {
        m_gate.offer_searched({.path = path, .load = [&](std::uint64_t most) { return load_blob(entry.id, most); }});
      } else if (entry.kind == TreeEntry::Kind::folder) {
        m_left_out.push_back({.path = path, .id = entry.id});
      }
    }
  } catch (const Error&) {
    m_gate.miss_searched(folder.path);
  }

  const ObjectSource& m_objects;
  Gate& m_gate;
  std::set<std::string> m_seen;
  std::deque<Folder> m_fresh;
  std::deque<Folder> m_repeated;
  std::deque<Folder> m_left_out;
  std::vector<std::string> m_absent;  ///< The paths whose objects are.
  std::uint64_t m_room_for_heads = 128U << 20U;
  std::pair<std::string, std::string> m_last_blob;  ///< Its id and content.
};

}  // namespace

bool walk_tree(const ObjectSource& objects, const std::string& root, Gate& gate) {
  return TreeWalk(objects, gate).run(root);
}

}  // namespace twinprint
