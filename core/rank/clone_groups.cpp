#include "core/rank/clone_groups.hpp"

#include <algorithm>
#include <numeric>

#include "core/detect/match_groups.hpp"
#include "core/rank/regions.hpp"
#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

/// Numbers every file of every version, in the order of the members' names.
class FileNumbers {
 public:
  explicit FileNumbers(const Register& roll) : m_first_number(roll.versions().size()) {
    std::vector<VersionId> versions(roll.versions().size());
    std::iota(versions.begin(), versions.end(), 0);
    std::ranges::stable_sort(versions, {}, [&](VersionId id) { return std::string_view(roll.member_of(id).name); });
    for (const VersionId version : versions) {
      m_first_number[version] = static_cast<std::uint32_t>(m_version.size());
      m_version.insert(m_version.end(), roll.versions()[version].documents.size(), version);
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

TokenSpan span_of(const Party& party, const Region& region) {
  const auto file = std::ranges::lower_bound(party.files, region.path, {}, &SnapshotFile::path);
  return {static_cast<std::uint32_t>(file - party.files.begin()), region.first_token, region.end_token};
}

void add_clones_within(const Panel& panel, std::size_t track, const FileNumbers& numbers,
                       std::vector<TokenMatch>& matches) {
  const std::vector<Member>& members = panel.roll().members();
  std::vector<std::vector<TokenMatch>> by_member(members.size());
  parallel_for(members.size(), [&](std::size_t id) {
    if (members[id].standing == Standing::student) {
      by_member[id] = panel.judge(track).within(members[id].latest);
    }
  });
  for (std::size_t id = 0; id < members.size(); ++id) {
    for (const TokenMatch& match : by_member[id]) {
      const VersionId version = members[id].latest;
      matches.push_back(
          {numbers.to_class(version, match.a), numbers.to_class(version, match.b), match.type, match.similarity});
    }
  }
}

CloneGroup locate_group(const Panel& panel, const FileNumbers& numbers, const MatchGroup& found) {
  CloneGroup group{.type = found.type, .similarity = found.similarity};
  for (const GroupFragment& fragment : found.fragments) {
    const auto [version, span] = numbers.from_class(fragment.span);
    group.fragments.push_back({panel.roll().member_of(version).name, region_of(panel, version, span), fragment.score});
    group.tokens = std::max(group.tokens, span.size());
    group.lines = std::max(group.lines, group.fragments.back().region.lines);
  }
  return group;
}

}  // namespace

std::vector<CloneGroup> find_clone_groups(const Panel& panel, std::span<const ScoredPair> pairs,
                                          std::span<const Finding> findings, bool within) {
  const FileNumbers numbers(panel.roll());
  std::vector<CloneGroup> groups;
  for (std::size_t track = 0; track < panel.indexed().tracks().size(); ++track) {
    const std::string& detector = panel.indexed().tracks()[track].detector;
    std::vector<TokenMatch> matches;
    for (std::size_t i = 0; i < findings.size(); ++i) {
      for (const Match& match : findings[i].matches) {
        if (match.detector == detector) {
          matches.push_back({numbers.to_class(pairs[i].a, span_of(findings[i].a, match.a)),
                             numbers.to_class(pairs[i].b, span_of(findings[i].b, match.b)), match.type,
                             match.similarity});
        }
      }
    }
    if (within) {
      add_clones_within(panel, track, numbers, matches);
    }
    for (const MatchGroup& found : group_matches(matches)) {
      groups.emplace_back(locate_group(panel, numbers, found)).detector = detector;
    }
  }
  std::ranges::stable_sort(groups, std::greater{}, &CloneGroup::tokens);
  return groups;
}

}  // namespace twinprint
