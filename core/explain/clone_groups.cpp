#include <algorithm>
#include <numeric>

#include "core/explain/evidence.hpp"
#include "core/explain/explain.hpp"
#include "core/explain/match_groups.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// Numbers every file of every version, in the order of the submissions' names.
class FileNumbers {
 public:
  explicit FileNumbers(const SubmissionTable& table) : m_first_number(table.versions().size()) {
    std::vector<VersionId> versions(table.versions().size());
    std::iota(versions.begin(), versions.end(), 0);
    std::ranges::stable_sort(versions, {},
                             [&](VersionId id) { return std::string_view(table.submission_of(id).name); });
    for (const VersionId version : versions) {
      m_first_number[version] = static_cast<std::uint32_t>(m_version.size());
      m_version.insert(m_version.end(), table.versions()[version].documents.size(), version);
    }
  }

  TokenSpan to_class(VersionId version, TokenSpan span) const {
    span.file += m_first_number[version];
    return span;
  }

  std::pair<VersionId, TokenSpan> from_class(TokenSpan span) const {
    const VersionId version = m_version[span.file];
    span.file -= m_first_number[version];
    return {version, span};
  }

 private:
  std::vector<std::uint32_t> m_first_number;
  std::vector<VersionId> m_version;
};

TokenSpan span_of(const FindingSide& side, const Region& region) {
  const auto file = std::ranges::lower_bound(side.files, region.path, {}, &SnapshotFile::path);
  return {static_cast<std::uint32_t>(file - side.files.begin()), region.first_token, region.end_token};
}

void add_clones_within(const PairScorer& scorer, std::size_t detector, const FileNumbers& numbers,
                       std::vector<TokenMatch>& matches) {
  const std::vector<Submission>& submissions = scorer.table().submissions();
  std::vector<std::vector<TokenMatch>> by_member(submissions.size());
  parallel_for(submissions.size(), [&](std::size_t id) {
    if (submissions[id].standing == Standing::student) {
      by_member[id] = scorer.comparer(detector).within(submissions[id].latest);
    }
  });
  for (std::size_t id = 0; id < submissions.size(); ++id) {
    for (const TokenMatch& match : by_member[id]) {
      const VersionId version = submissions[id].latest;
      matches.push_back(
          {numbers.to_class(version, match.a), numbers.to_class(version, match.b), match.type, match.similarity});
    }
  }
}

CloneGroup locate_group(const PairScorer& scorer, const FileNumbers& numbers, const MatchGroup& found) {
  CloneGroup group{.type = found.type, .similarity = found.similarity};
  for (const GroupFragment& fragment : found.fragments) {
    const auto [version, span] = numbers.from_class(fragment.span);
    group.fragments.push_back(
        {scorer.table().submission_of(version).name, region_of(scorer, version, span), fragment.score});
    group.tokens = std::max(group.tokens, span.size());
    group.lines = std::max(group.lines, group.fragments.back().region.lines);
  }
  return group;
}

}  // namespace

std::vector<CloneGroup> find_clone_groups(const PairScorer& scorer, std::span<const ScoredPair> pairs,
                                          std::span<const Finding> findings, bool within) {
  const FileNumbers numbers(scorer.table());
  std::vector<CloneGroup> groups;
  for (std::size_t detector = 0; detector < scorer.cohort().detectors().size(); ++detector) {
    const std::string& name = scorer.cohort().detectors()[detector].name;
    std::vector<TokenMatch> matches;
    for (std::size_t i = 0; i < findings.size(); ++i) {
      for (const Match& match : findings[i].matches) {
        if (match.detector == name) {
          matches.push_back({numbers.to_class(pairs[i].a, span_of(findings[i].a, match.a)),
                             numbers.to_class(pairs[i].b, span_of(findings[i].b, match.b)), match.type,
                             match.similarity});
        }
      }
    }
    if (within) {
      add_clones_within(scorer, detector, numbers, matches);
    }
    for (const MatchGroup& found : group_matches(matches)) {
      groups.emplace_back(locate_group(scorer, numbers, found)).detector = name;
    }
  }
  std::ranges::stable_sort(groups, std::greater{}, &CloneGroup::tokens);
  return groups;
}

}  // namespace twinprint
