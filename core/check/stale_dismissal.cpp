#include "core/check/stale_dismissal.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

#include "core/explain/evidence.hpp"
#include "core/rank/cohort.hpp"
#include "core/util/sorted.hpp"

namespace twinprint {
namespace {

bool is_stale(const Decision& dismissal, std::span<const Version> versions, const Library& library) {
  std::set<std::uint64_t> unseen(dismissal.matched_code.begin(), dismissal.matched_code.end());
  std::set<DocumentKey> read;
  for (const Version& version : versions) {
    for (const auto* files : {&version.snapshot->files, &version.snapshot->borrowed}) {
      for (const SnapshotFile& file : *files) {
        if (!unseen.empty() && read.insert(file.key).second) {
          std::ranges::for_each(hash_all_code(*library.document(file.key)),
                                [&](std::uint64_t hash) { unseen.erase(hash); });
        }
      }
    }
  }
  return !unseen.empty();
}

}  // namespace

void renew_stale_dismissal(Decision& dismissal, std::span<const Version> versions, Settings settings,
                           const std::shared_ptr<Library>& library) {
  std::vector<Version> of_its_time;
  std::ranges::copy_if(versions, std::back_inserter(of_its_time), [&](const Version& version) {
    const std::string name = report_name(version.author);
    return version.snapshot->origin.push <= dismissal.last_push && (name == dismissal.a || name == dismissal.b);
  });
  if (!is_stale(dismissal, of_its_time, *library)) {
    return;
  }
  // Scores in a class of two say nothing of those that staff saw.
  settings.threshold = 0;
  Cohort pair(std::move(settings), library);
  pair.add(of_its_time);
  const auto cover = [&](const Finding& finding) {
    std::ranges::copy(finding.matched_code, std::back_inserter(dismissal.matched_code));
  };
  if (const std::optional<Finding> best = pair.compare(dismissal.a, dismissal.b)) {
    cover(*best);
  }
  for (const Version& version : of_its_time) {
    if (version.author.standing == Standing::student) {
      std::ranges::for_each(pair.check(version), cover);
    }
  }
  sort_unique(dismissal.matched_code);
}

}  // namespace twinprint
