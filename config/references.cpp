#include <algorithm>
#include <array>
#include <iterator>
#include <ranges>
#include <utility>

#include <fmt/format.h>

#include "config/name_pattern.hpp"
#include "config/open.hpp"
#include "config/owners.hpp"
#include "config/stamp.hpp"
#include "core/intake/entries.hpp"
#include "core/util/error.hpp"
#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

/// How many archived submissions are in memory, and in one transaction, at a time.
constexpr std::size_t k_archive_batch = 64;

/// A starter or an archive, and whether the store has seen it as it now stands.
class Reference {
 public:
  Reference(const Course& course, const Assignment& assignment, const Store& store, Standing standing,
            std::string location)
      : m_location(std::move(location)),
        m_path(reference_path(course, m_location)),
        m_state(store.state("references")),
        m_files_stamp(content_stamp(m_path)),
        m_entry{.key = fmt::format("{} {}", word_for(standing), m_location),
                .value = fmt::format("{} {}", m_files_stamp, options_stamp(assignment.read))},
        m_seen(m_state.get(m_entry.key)) {}

  const std::string& location() const { return m_location; }
  const std::filesystem::path& path() const { return m_path; }
  bool is_present() const { return !m_files_stamp.empty(); }
  bool was_ever_read() const { return m_seen.has_value(); }
  bool is_unchanged() const { return m_seen == m_entry.value; }
  void mark_read() { m_state.put(std::array{m_entry}); }

  void require_presence() const {
    if (!is_present()) {
      throw Error("{}", absent_reference_text(m_location));
    }
  }

  Push push_of(Author author, RawTree tree, const Origin& origin) const {
    Push push{.author = std::move(author), .repository = m_location, .way = Way::setup};
    push.refs.push_back(
        {.ref = origin.ref, .commit = origin.commit, .claimed = origin.claimed, .tree = std::move(tree)});
    return push;
  }

 private:
  std::string m_location;
  std::filesystem::path m_path;
  State m_state;
  std::string m_files_stamp;
  StateEntry m_entry;
  std::optional<std::string> m_seen;
};

/// Throws Error when a version has no file because it could not be read.
void require_readable(const RawTree& tree) {
  const auto fault = std::ranges::find(tree.skipped, Skipped::Reason::unreadable, &Skipped::reason);
  if (tree.files.empty() && fault != tree.skipped.end()) {
    throw Error("{}", fault->message);
  }
}

void read_starter(const Reference& starter, const Assignment& assignment, Checker& checker) {
  starter.require_presence();
  read_path(starter.path(), assignment.read, History::all, [&](RawTree tree, const Origin& origin) {
    require_readable(tree);
    if (!tree.files.empty()) {
      checker.record(std::array{starter.push_of(starter_author(starter.location()), std::move(tree), origin)});
    }
  });
}

/// "past/2025/hw1": short, yet enough to tell one term from another.
std::string archive_label(const Course& course, const std::string& location) {
  const std::string relative = std::filesystem::path(location).lexically_relative(course.file.parent_path());
  const bool is_inside = !relative.empty() && !relative.starts_with('.');
  return std::string(name_tail(location, is_inside ? count_parts(relative) : 2));
}

/// Names who wrote an archived submission where that can be told, so that nobody matches their own earlier term.
Author archive_author(const Course& course, const Assignment& assignment, const Reference& archive,
                      const Entry& entry) {
  const std::string label = archive_label(course, archive.location());
  const std::string last_part(name_tail(label, 1));
  const bool is_whole = is_url(archive.location()) || name_tail(entry.name, 1) == last_part;
  Author author{.name = is_whole ? label : label + "/" + entry.name, .standing = Standing::archive};
  if (entry.person.empty()) {
    return author;
  }
  const std::string own_name = is_whole ? last_part : entry.name;
  const auto in_pattern = [&](const std::string& name) {
    return match_pattern(name_tail(assignment.repos.pattern, 1), name_tail(name, 1), LetterCase::any).value_or(name);
  };
  for (const std::string& name : {entry.person, own_name, in_pattern(entry.person), in_pattern(own_name)}) {
    author.people.push_back(name);
    for (const Person* person : course.roster.behind(name)) {
      author.people.push_back(person->id);
    }
  }
  sort_unique(author.people);
  return author;
}

void read_archive(const Reference& archive, const Course& course, const Assignment& assignment, Checker& checker) {
  archive.require_presence();
  const std::vector<Entry> entries = list_archive(archive.path(), assignment.read);
  for (std::size_t first = 0; first < entries.size(); first += k_archive_batch) {
    // A work tree may have a second version after its commit.
    std::vector<std::vector<Push>> versions(std::min(k_archive_batch, entries.size() - first));
    parallel_for(versions.size(), [&](std::size_t index) {
      const Entry& entry = entries[first + index];
      const Author author = archive_author(course, assignment, archive, entry);
      entry.read([&](RawTree tree, const Origin& origin) {
        versions[index].push_back(archive.push_of(author, std::move(tree), origin));
      });
    });
    std::vector<Push> pushes;
    std::ranges::move(versions | std::views::join, std::back_inserter(pushes));
    checker.record(pushes);
  }
}

}  // namespace

void take_in_starters(const Course& course, const Assignment& assignment, Checker& checker) {
  for (const std::string& location : assignment.starters) {
    Reference starter(course, assignment, checker.store(), Standing::starter, location);
    if (starter.is_unchanged() || (starter.was_ever_read() && !starter.is_present())) {
      continue;
    }
    try {
      read_starter(starter, assignment, checker);
    } catch (const Error& error) {
      throw Error("cannot take in the starter code {}: {}", location, error.what());
    }
    starter.mark_read();
  }
}

std::vector<std::string> take_in_references(const Course& course, const Assignment& assignment, Checker& checker) {
  take_in_starters(course, assignment, checker);
  std::vector<std::string> problems;
  for (const std::string& location : assignment.archives) {
    Reference archive(course, assignment, checker.store(), Standing::archive, location);
    if (archive.is_unchanged()) {
      continue;
    }
    try {
      read_archive(archive, course, assignment, checker);
      archive.mark_read();
    } catch (const Error& error) {
      problems.push_back(fmt::format("cannot take in the archive {}: {}", location, error.what()));
    }
  }
  return problems;
}

}  // namespace twinprint
