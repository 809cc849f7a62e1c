#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "core/explain/explain.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// Follows a widespread document to its holders' files, and those to theirs, as each may have changed it a little.
WidespreadFile gather_holders(const PairScorer& scorer, DocumentId first, std::set<DocumentId>& unlisted) {
  const SubmissionTable& table = scorer.table();
  std::map<HeldFile, DocumentId> held;
  for (std::vector<DocumentId> pending{first}; !pending.empty();) {
    const DocumentId next = pending.back();
    pending.pop_back();
    for (const FileHolder& holder : scorer.spread().holders(next)) {
      const IndexedVersion& version = table.versions()[holder.version];
      const DocumentId document = version.documents[holder.file];
      held.emplace(HeldFile{table.submission_of(holder.version).name, version.snapshot->files[holder.file].path},
                   document);
      if (unlisted.erase(document) > 0) {
        pending.push_back(document);
      }
    }
  }
  const Document& shown = scorer.document(held.begin()->second);
  WidespreadFile file{.lines = shown.line_of(static_cast<std::uint32_t>(shown.source.text.size()) - 1),
                      .counts = scorer.counted().has(first)};
  for (const auto& [holder, document] : held) {
    file.counts = file.counts && scorer.counted().has(document);
    if (file.holders.empty() || file.holders.back().submission != holder.submission) {
      file.holders.push_back(holder);
    }
  }
  return file;
}

}  // namespace

std::vector<WidespreadFile> list_widespread_files(const PairScorer& scorer) {
  const std::vector<DocumentKey>& keys = scorer.table().documents();
  std::vector<std::uint8_t> is_own(keys.size());
  parallel_for(keys.size(),
               [&](std::size_t id) { is_own[id] = scorer.counted().is_own(static_cast<DocumentId>(id)) ? 1 : 0; });
  std::map<DocumentKey, DocumentId> by_content;
  std::set<DocumentId> unlisted;
  for (DocumentId id = 0; id < keys.size(); ++id) {
    if (is_own[id] == 0) {
      by_content.emplace(keys[id], id);
      unlisted.insert(id);
    }
  }

  std::vector<WidespreadFile> files;
  std::set<HeldFile> listed;
  const auto is_listed = [&](const HeldFile& holder) { return listed.contains(holder); };
  for (const auto& [key, id] : by_content) {
    if (unlisted.erase(id) == 0) {
      continue;
    }
    // An earlier version of a listed file leads to the same holders.
    WidespreadFile file = gather_holders(scorer, id, unlisted);
    if (!std::ranges::all_of(file.holders, is_listed)) {
      listed.insert(file.holders.begin(), file.holders.end());
      files.push_back(std::move(file));
    }
  }
  std::ranges::stable_sort(files, std::greater(), [](const WidespreadFile& file) {
    return std::tuple(!file.counts, file.holders.size(), file.lines);
  });
  return files;
}

}  // namespace twinprint
