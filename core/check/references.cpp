#include "core/check/references.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <ranges>
#include <utility>

#include <fmt/format.h>

#include "core/check/regrouping.hpp"
#include "core/intake/entries.hpp"
#include "core/intake/stamp.hpp"
#include "core/source/path_filter.hpp"
#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// How many archived submissions are in memory, and in one transaction, at a time.
constexpr std::size_t k_archive_batch = 64;

/// Raise it to have every starter and archive read again.
constexpr int k_reference_version = 3;

/// A starter or an archive, and whether the store has seen it as it now stands.
class StampedReference {
 public:
  StampedReference(const Reference& reference, Standing standing, const Checker& checker)
      : m_reference(reference),
        m_state(checker.store().state("references")),
        m_files_stamp(content_stamp(m_reference.path)),
        m_entry{
            .key = fmt::format("{} {}", word_for(standing), m_reference.location),
            .value = fmt::format("{} {} {}", k_reference_version, m_files_stamp, options_stamp(checker.rules().read))},
        m_seen(m_state.get(m_entry.key)) {}

  const std::filesystem::path& path() const { return m_reference.path; }
  bool is_present() const { return !m_files_stamp.empty(); }
  bool was_ever_read() const { return m_seen.has_value(); }
  bool is_unchanged() const { return m_seen == m_entry.value; }
  void mark_read() { m_state.put(std::array{m_entry}); }

  void require_presence() const {
    if (!is_present()) {
      throw Error("{}", m_reference.absent_text);
    }
  }

  Author author_of(const Entry& entry) const { return m_reference.author_of(entry); }

  Push push_of(const Entry& entry, RawTree tree, const Origin& origin) const {
    Push push{.author = author_of(entry), .repository = m_reference.location, .source = PushSource::setup};
    // The store takes a ref without a commit, such as an attempt has, for a deletion.
    push.refs.push_back({.ref = origin.commit.empty() ? "" : origin.ref,
                         .commit = origin.commit,
                         .claimed = origin.claimed,
                         .tree = std::move(tree)});
    return push;
  }

 private:
  const Reference& m_reference;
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

/// Starter code and archives need not be laid out as the students' repositories are.
ReadOptions without_folder(ReadOptions options) {
  options.folder.clear();
  return options;
}

/// A past term's repository that has the assignment's folder counts with that alone.
RawTree narrowed_to_folder(RawTree tree, const ReadOptions& options) {
  const PathFilter filter(options);
  const auto lies_outside = [&](const auto& item) { return filter.lies_outside(item.path, PathFilter::Kind::file); };
  if (!std::ranges::all_of(tree.files, lies_outside)) {
    std::erase_if(tree.files, lies_outside);
    std::erase_if(tree.borrowed, lies_outside);
    std::erase_if(tree.skipped, lies_outside);
  }
  return tree;
}

void read_starter(const StampedReference& starter, Checker& checker) {
  starter.require_presence();
  read_path(starter.path(), without_folder(checker.rules().read), History::all,
            [&](RawTree tree, const Origin& origin) {
              require_readable(tree);
              if (!tree.files.empty() || !tree.borrowed.empty()) {
                checker.record(std::array{starter.push_of({}, std::move(tree), origin)});
              }
            });
}

/// Gives the doubts about its grouping.
std::vector<std::string> read_archive(const StampedReference& archive, Checker& checker) {
  archive.require_presence();
  const ReadOptions whole = without_folder(checker.rules().read);
  Listing listing = list_archive(archive.path(), whole);
  std::vector<Entry>& entries = listing.entries;
  follow_regrouping(entries, [&](const Entry& entry) { return archive.author_of(entry); }, checker.store());
  for (std::size_t first = 0; first < entries.size(); first += k_archive_batch) {
    // Each has a version for each attempt or branch.
    std::vector<std::vector<Push>> versions(std::min(k_archive_batch, entries.size() - first));
    parallel_for(versions.size(), [&](std::size_t index) {
      const Entry& entry = entries[first + index];
      entry.read([&](RawTree tree, const Origin& origin) {
        versions[index].push_back(
            archive.push_of(entry, narrowed_to_folder(std::move(tree), checker.rules().read), origin));
      });
    });
    std::vector<Push> pushes;
    std::ranges::move(versions | std::views::join, std::back_inserter(pushes));
    checker.record(pushes);
  }
  return std::move(listing.doubts);
}

}  // namespace

void take_in_starters(Checker& checker) {
  for (const Reference& reference : checker.rules().starters) {
    StampedReference starter(reference, Standing::starter, checker);
    if (starter.is_unchanged() || (starter.was_ever_read() && !starter.is_present())) {
      continue;
    }
    try {
      read_starter(starter, checker);
    } catch (const Error& error) {
      throw Error("cannot take in the starter code {}: {}", reference.location, error.what());
    }
    starter.mark_read();
  }
}

std::vector<std::string> take_in_references(Checker& checker) {
  take_in_starters(checker);
  std::vector<std::string> problems;
  for (const Reference& reference : checker.rules().archives) {
    StampedReference archive(reference, Standing::archive, checker);
    if (archive.is_unchanged()) {
      continue;
    }
    try {
      std::ranges::move(read_archive(archive, checker), std::back_inserter(problems));
      archive.mark_read();
    } catch (const Error& error) {
      problems.push_back(fmt::format("cannot take in the archive {}: {}", reference.location, error.what()));
    }
  }
  return problems;
}

std::string references_stamp(const Checker& checker) {
  std::string listed;
  for (const auto* references : {&checker.rules().starters, &checker.rules().archives}) {
    for (const Reference& reference : *references) {
      listed += reference.location + '\n';
    }
    listed += '\n';
  }
  for (const AllowedCode& code : checker.store().allowed_code().current()) {
    listed += fmt::format("{}\n", code.number);
  }
  return std::to_string(hash_bytes(listed));
}

}  // namespace twinprint
