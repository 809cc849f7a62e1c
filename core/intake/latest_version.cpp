#include "core/intake/latest_version.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <unordered_set>

#include "core/lang/document.hpp"
#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "core/util/spaces.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// A version has next to no work if another has more than this many times as much.
constexpr std::size_t k_far_more_work = 5;

using LineHashes = std::unordered_set<std::uint64_t>;

void add_lines(const DocumentKey& key, const Library& library, LineHashes& lines) {
  const std::shared_ptr<const Document> document = library.document(key);
  for (const std::string_view line : split_at(document->source.text, '\n')) {
    lines.insert(hash_bytes(trim_spaces(line)));
  }
}

LineHashes starter_lines(const std::vector<ReadEntry>& items, const Library& library) {
  std::set<DocumentKey> keys;
  for (const ReadEntry& item : items) {
    if (item.author.standing == Standing::starter) {
      for (const auto& version : item.versions) {
        std::ranges::transform(version->files, std::inserter(keys, keys.end()), &SnapshotFile::key);
      }
    }
  }
  LineHashes lines;
  std::ranges::for_each(keys, [&](const DocumentKey& key) { add_lines(key, library, lines); });
  return lines;
}

std::size_t own_lines(const Snapshot& version, const Library& library, const LineHashes& given) {
  LineHashes lines;
  std::ranges::for_each(version.files, [&](const SnapshotFile& file) { add_lines(file.key, library, lines); });
  return std::ranges::count_if(lines, [&](std::uint64_t line) { return !given.contains(line); });
}

void drop_repeated_versions(std::vector<std::shared_ptr<const Snapshot>>& versions) {
  const auto repeats = [](const auto& one, const auto& other) {
    return one->origin == other->origin && one->files == other->files && one->skipped == other->skipped;
  };
  versions.erase(std::unique(versions.begin(), versions.end(), repeats), versions.end());
}

bool lies_behind_head(const std::filesystem::path& location, const std::string& commit) try {
  const Repository repository = Repository::open(location);
  const std::optional<GitRef> head = repository.head();
  return head && head->id != commit && repository.is_ancestor(commit, head->id);
} catch (const Error&) {
  return false;
}

using BranchHolders = std::multimap<ReadEntry*, std::shared_ptr<const Snapshot>>;

/// Of the class's repositories, or of the archived ones. Two are a large share only of two.
bool are_a_large_share(const BranchHolders& holders, const std::map<Standing, std::size_t>& repositories) {
  std::map<Standing, std::set<const ReadEntry*>> by_standing;
  for (const auto& [item, version] : holders) {
    by_standing[item->author.standing].insert(item);
  }
  return std::ranges::any_of(by_standing, [&](const auto& group) {
    const std::size_t count = group.second.size();
    const std::size_t all = repositories.at(group.first);
    return count > 2 ? 2 * count > all : count == 2 && all == 2;
  });
}

}  // namespace

std::size_t choose_latest_versions(std::vector<ReadEntry>& items, const Library& library) {
  std::optional<LineHashes> given;
  std::size_t changed = 0;
  for (ReadEntry& item : items) {
    auto& versions = item.versions;
    drop_repeated_versions(versions);
    if (versions.size() < 2 || item.author.standing == Standing::starter) {
      continue;
    }
    if (!given) {
      given = starter_lines(items, library);
    }
    std::vector<std::size_t> work(versions.size());
    std::ranges::transform(versions, work.begin(),
                           [&](const auto& version) { return own_lines(*version, library, *given); });
    const auto most = std::max_element(work.rbegin(), work.rend());
    if (*most > k_far_more_work * work.back()) {
      const auto chosen = versions.rbegin() + (most - work.rbegin());
      std::rotate(versions.rbegin(), chosen, chosen + 1);
      changed += item.author.standing == Standing::student ? 1 : 0;
    }
  }
  return changed;
}

std::size_t drop_starting_branches(std::vector<ReadEntry>& items) {
  std::map<std::vector<DocumentKey>, BranchHolders> by_files;
  std::map<std::string, std::set<const ReadEntry*>> by_commit;
  std::map<Standing, std::size_t> repositories;
  for (ReadEntry& item : items) {
    const auto is_commit = [](const auto& version) { return !version->origin.commit.empty(); };
    repositories[item.author.standing] += std::ranges::any_of(item.versions, is_commit) ? 1 : 0;
    for (const auto& version : item.versions) {
      if (item.author.standing != Standing::starter && version != item.versions.back() && !version->files.empty() &&
          !version->origin.commit.empty() && lies_behind_head(item.entry.location, version->origin.commit)) {
        std::vector<DocumentKey> files(version->files.size());
        std::ranges::transform(version->files, files.begin(), &SnapshotFile::key);
        by_files[files].emplace(&item, version);
        by_commit[version->origin.commit].insert(&item);
      }
    }
  }
  std::size_t dropped = 0;
  for (const auto& [files, holders] : by_files) {
    const bool is_common = are_a_large_share(holders, repositories);
    for (const auto& [item, version] : holders) {
      if (is_common || by_commit.at(version->origin.commit).size() > 1) {
        dropped += std::erase(item->versions, version);
      }
    }
  }
  return dropped;
}

}  // namespace twinprint
