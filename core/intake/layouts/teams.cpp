#include "core/intake/layouts/teams.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/util/hash.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_longest_team_mark = 2;

/// Some who may be a team, as places in the list of all.
struct PossibleTeam {
  std::string name;  ///< Empty if the download does not have it.
  std::set<std::size_t> members;
};

std::vector<PossibleTeam> teams_by_upload(const Labelling& labelling, const std::vector<Work>& all) {
  std::map<std::string, std::size_t> places;
  for (std::size_t index = 0; index < all.size(); ++index) {
    places[all[index].key] = index;
  }
  std::map<std::string, std::set<std::size_t>> holders;
  for (const Label& label : labelling.labels) {
    if (!label.upload.empty()) {
      holders[label.upload].insert(places.at(labelling.layout->name + ":" + owner_key(label)));
    }
  }
  std::vector<PossibleTeam> teams;
  teams.reserve(holders.size());
  for (const auto& [upload, members] : holders) {
    teams.push_back({.members = members});
  }
  return teams;
}

/// For each name, the longest beginning that another has too. "Jean-Luc" and "Jean-Paul" are no team: in a download of
/// teams every name has a hyphen or most begin with one of several teams, and elsewhere the beginning must look like a
/// team's name.
std::vector<PossibleTeam> teams_by_name(const std::vector<Work>& all) {
  const bool all_have_one =
      std::ranges::all_of(all, [](const Work& work) { return work.name.find('-') != std::string::npos; });
  std::map<std::string, std::set<std::size_t>> holders;
  for (std::size_t index = 0; index < all.size(); ++index) {
    const std::string& name = all[index].name;
    for (std::size_t at = name.find('-', 1); at != std::string::npos; at = name.find('-', at + 1)) {
      // In "Team-1-Ann", the team is not "Team".
      if (name.find('-', at + 1) - at > k_longest_team_mark + 1) {
        holders[name.substr(0, at)].insert(index);
      }
    }
  }
  std::set<std::size_t> in_teams;
  std::size_t distinct_teams = 0;
  for (const auto& [beginning, members] : holders) {
    if (members.size() > 1 && !in_teams.contains(*members.begin())) {
      in_teams.insert(members.begin(), members.end());
      ++distinct_teams;
    }
  }
  const bool is_of_teams = all_have_one || (distinct_teams > 1 && 2 * in_teams.size() > all.size());
  std::map<std::size_t, std::string> longest;
  for (const auto& [beginning, members] : holders) {
    if (members.size() > 1 && (is_of_teams || is_team_name(beginning))) {
      std::ranges::for_each(members, [&, &name = beginning](std::size_t member) { longest[member] = name; });
    }
  }
  std::set<std::string> names;
  for (const auto& [member, name] : longest) {
    names.insert(name);
  }
  std::vector<PossibleTeam> teams;
  teams.reserve(names.size());
  for (const std::string& name : names) {
    teams.push_back({.name = name, .members = holders.at(name)});
  }
  return teams;
}

/// Of the source files of each possible member.
std::map<std::size_t, std::uint64_t> content_hashes(const Place& place, const std::vector<PossibleTeam>& teams,
                                                    const std::vector<Work>& all, const ReadOptions& options) {
  std::map<std::size_t, std::uint64_t> hashes;
  std::vector<std::size_t> owners;
  std::vector<std::vector<Part>> attempts;
  for (const PossibleTeam& team : teams) {
    for (const std::size_t member : team.members) {
      if (hashes.emplace(member, 0).second && !all[member].attempts.empty()) {
        owners.push_back(member);
        attempts.push_back(all[member].attempts.back().parts);
      }
    }
  }
  auto owner = owners.begin();
  for (const VersionReader& read : place.root->readers(attempts, options)) {
    std::uint64_t& hash = hashes[*owner++];
    read([&](const RawTree& tree, const Origin& /*origin*/) {
      for (const RawFile& file : tree.files) {
        hash = hash_append(hash_append(hash, hash_bytes(file.path)), hash_bytes(file.bytes));
      }
    });
  }
  return hashes;
}

Work work_of_team(const PossibleTeam& team, std::vector<Work>& all) {
  Work merged{.location = all[*team.members.begin()].location};
  std::vector<std::string> names;
  for (const std::size_t member : team.members) {
    Work& work = all[member];
    names.push_back(work.name);
    merged.key += work.key + "\n";
    for (Submitter& submitter : work.submitters) {
      submitter.name.erase(0, team.name.empty() ? 0 : team.name.size() + 1);
    }
    if (!merged.attempts.empty()) {
      work.attempts.clear();
    }
    merge_work(merged, std::move(work));
  }
  std::ranges::sort(names);
  merged.name = merged.exact_name = team.name.empty() ? fmt::format("{}", fmt::join(names, " + ")) : team.name;
  return merged;
}

}  // namespace

std::size_t merge_repeated_hand_ins(const Place& place, const Labelling& labelling, const ReadOptions& options,
                                    std::vector<Work>& all) {
  std::vector<PossibleTeam> teams =
      labelling.layout->team_before_name ? teams_by_name(all) : teams_by_upload(labelling, all);
  std::erase_if(teams,
                [&](const PossibleTeam& team) { return team.members.size() < 2 || team.members.size() == all.size(); });
  if (teams.empty()) {
    return 0;
  }
  const std::map<std::size_t, std::uint64_t> hashes = content_hashes(place, teams, all, options);
  std::set<std::size_t> taken;
  std::vector<Work> merged;
  for (const PossibleTeam& team : teams) {
    const std::uint64_t first = hashes.at(*team.members.begin());
    const auto has_the_same = [&](std::size_t member) { return hashes.at(member) == first && !taken.contains(member); };
    if (first != 0 && std::ranges::all_of(team.members, has_the_same)) {
      taken.insert(team.members.begin(), team.members.end());
      merged.push_back(work_of_team(team, all));
    }
  }
  const std::size_t count = merged.size();
  for (std::size_t index = 0; index < all.size(); ++index) {
    if (!taken.contains(index)) {
      merged.push_back(std::move(all[index]));
    }
  }
  all = std::move(merged);
  return count;
}

}  // namespace twinprint
