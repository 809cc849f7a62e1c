#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/explain/explain.hpp"
#include "core/index/candidates.hpp"
#include "core/source/names.hpp"
#include "core/util/parallel.hpp"
#include "core/util/sorted.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

// A borrowed file matches another if they share this part of the smaller one's fingerprints, and this many that are not
// everyday code in the class.
constexpr double k_least_borrowed_share = 0.6;
constexpr std::ptrdiff_t k_least_uncommon_fingerprints = 12;
constexpr std::size_t k_searched_submissions = 5;

/// The students who have one borrowed file, each with the path that it had last.
using BorrowedPaths = std::map<SubmissionId, std::string>;

std::map<DocumentKey, BorrowedPaths> borrowed_files(const SubmissionTable& table) {
  std::map<DocumentKey, BorrowedPaths> files;
  for (const IndexedVersion& version : table.versions()) {
    if (table.submissions()[version.submission].standing == Standing::student) {
      for (const SnapshotFile& file : version.snapshot->borrowed) {
        files[file.key][version.submission] = file.path;
      }
    }
  }
  return files;
}

/// How many fingerprints they share, or 0 if that is too little to speak of.
std::size_t borrowed_overlap(const FingerprintIndex& index, const std::vector<std::uint64_t>& borrowed,
                             const std::vector<std::uint64_t>& own) {
  std::vector<std::uint64_t> shared;
  std::ranges::set_intersection(borrowed, own, std::back_inserter(shared));
  const auto is_uncommon = [&](std::uint64_t hash) { return index.holders(hash).size() <= index.class_size() / 3 + 2; };
  const auto smaller = static_cast<double>(std::min(borrowed.size(), own.size()));
  const bool is_enough = static_cast<double>(shared.size()) >= k_least_borrowed_share * smaller &&
                         std::ranges::count_if(shared, is_uncommon) >= k_least_uncommon_fingerprints;
  return is_enough ? shared.size() : 0;
}

/// The file that counts as somebody's own work and has the most of `hashes`. None if that is the holder's own, of which
/// a build's output has copies.
std::optional<HeldFile> own_file_like(const PairScorer& scorer, SubmissionId holder,
                                      const std::vector<std::uint64_t>& hashes) {
  const FingerprintIndex& index = scorer.cohort().detectors().front().index;
  std::vector<SubmissionId> searched = nearest_submissions(index, holder, hashes, k_searched_submissions);
  searched.insert(searched.begin(), holder);
  std::optional<HeldFile> best;
  std::size_t most_shared = 0;
  for (const SubmissionId submission : searched) {
    const IndexedVersion& version = scorer.table().versions()[nearest_version(index, submission, hashes)];
    for (std::size_t file = 0; file < version.documents.size(); ++file) {
      const auto document = std::span(version.documents).subspan(file, 1);
      const std::size_t shared = borrowed_overlap(index, hashes, index.hashes_of(document));
      if (shared > most_shared && scorer.counted().has(document.front())) {
        most_shared = shared;
        best = HeldFile{scorer.table().submissions()[submission].name, version.snapshot->files[file].path};
      }
    }
  }
  return best && best->submission != scorer.table().submissions()[holder].name ? best : std::nullopt;
}

}  // namespace

std::vector<BorrowedMatch> find_borrowed_matches(const PairScorer& scorer) {
  const CohortIndex& cohort = scorer.cohort();
  const std::map<DocumentKey, BorrowedPaths> by_content = borrowed_files(cohort.table());
  const std::vector<std::pair<DocumentKey, BorrowedPaths>> files(by_content.begin(), by_content.end());
  std::vector<std::map<HeldFile, std::set<HeldFile>>> found(files.size());
  parallel_for(files.size(), [&](std::size_t i) {
    std::vector<std::uint64_t> hashes;
    for (const Fingerprint& print : cohort.profile_of(cohort.detectors().front(), files[i].first).fingerprints) {
      hashes.push_back(print.hash);
    }
    sort_unique(hashes);
    for (const auto& [holder, path] : files[i].second) {
      if (const std::optional<HeldFile> own = own_file_like(scorer, holder, hashes)) {
        found[i][*own].insert({cohort.table().submissions()[holder].name, path});
      }
    }
  });

  std::map<HeldFile, std::set<HeldFile>> by_own_file;
  for (auto& of_file : found) {
    for (auto& [own, left_out] : of_file) {
      by_own_file[own].merge(left_out);
    }
  }
  std::vector<BorrowedMatch> matches;
  matches.reserve(by_own_file.size());
  for (const auto& [own, left_out] : by_own_file) {
    matches.push_back({.left_out = {left_out.begin(), left_out.end()}, .own = own});
  }
  // What many have left out is more likely a library or a template.
  std::ranges::stable_sort(matches, {}, [](const BorrowedMatch& match) { return match.left_out.size(); });
  return matches;
}

std::optional<std::string> doubt_borrowed_files(const SubmissionTable& table) {
  constexpr std::size_t fewest_contents = 4;
  std::map<std::string_view, std::vector<DocumentKey>> by_name;
  for (const Submission& submission : table.submissions()) {
    const Snapshot& latest = *table.versions()[submission.latest].snapshot;
    for (const SnapshotFile& file : latest.borrowed) {
      // What tools write differs too, but lies in their folders or is listed as generated.
      const auto listed = std::ranges::find(latest.skipped, file.path, &Skipped::path);
      if (listed != latest.skipped.end() && listed->reason == Skipped::Reason::excluded) {
        by_name[base_name(file.path)].push_back(file.key);
      }
    }
  }
  std::vector<std::string> names;
  for (auto& [name, contents] : by_name) {
    const std::size_t holders = contents.size();
    sort_unique(contents);
    if (contents.size() >= fewest_contents && 2 * contents.size() > holders) {
      names.emplace_back(name);
    }
  }
  if (names.empty()) {
    return std::nullopt;
  }
  return fmt::format(
      "Left out as borrowed, though they differ from student to student and may be their own work: {}. An include "
      "pattern has them compared.",
      first_few(names));
}

}  // namespace twinprint
