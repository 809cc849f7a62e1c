#include "core/check/selection.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/check/joint_library.hpp"
#include "core/check/regrouping.hpp"
#include "core/git/ref_names.hpp"
#include "core/intake/file_language.hpp"
#include "core/lang/file_name.hpp"
#include "core/lang/successors.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

/// A tag on a commit that was pushed before is no new version, and must not pass for the latest.
void drop_repeating_tags(std::vector<Version>& versions) {
  std::set<std::pair<std::string, std::string>> landed;
  std::erase_if(versions, [&](const Version& version) {
    const Origin& origin = version.snapshot->origin;
    const bool repeats = origin.fate == Fate::landed && !landed.emplace(version.author.name, origin.commit).second;
    return repeats && is_tag(origin.ref);
  });
}

/// Notes and the like are commits too. They count only if they hold code, or else they would pass for the latest.
bool is_bookkeeping(const Version& version) {
  const std::string& ref = version.snapshot->origin.ref;
  return version.snapshot->files.empty() && ref.starts_with("refs/") && !is_branch_or_tag(ref);
}

/// The answer is kept as derived data, so a file is read for it once.
std::string todays_language(const SnapshotFile& file, StoredLibrary& library) {
  if (!successor_needs_content(file.path, file.key.language)) {
    return std::string(successor_language(file.path, file.key.language));
  }
  const std::string scheme = "language-1" + read_file_name(file.path).extension;
  return library.derived(file.key, scheme, [&](const Document& /*document*/) {
    const RawFile raw{.path = file.path, .bytes = library.source(file.key.content)};
    const auto chosen = language_by_content(raw, decode_file(raw.bytes), {}, "");
    const auto* const language = std::get_if<std::string>(&chosen);
    return language != nullptr ? *language : file.key.language;
  });
}

/// Else a file that was stored before its language had a definition would be unlike its copy that is pushed today.
void give_todays_languages(Version& version, StoredLibrary& library) {
  const auto is_outdated = [&](const SnapshotFile& file) {
    return todays_language(file, library) != file.key.language;
  };
  if (std::ranges::none_of(version.snapshot->files, is_outdated) &&
      std::ranges::none_of(version.snapshot->borrowed, is_outdated)) {
    return;
  }
  auto snapshot = std::make_shared<Snapshot>(*version.snapshot);
  for (auto* files : {&snapshot->files, &snapshot->borrowed}) {
    for (SnapshotFile& file : *files) {
      file.key.language = todays_language(file, library);
    }
  }
  version.snapshot = std::move(snapshot);
}

std::vector<Version> read_versions(const Store& store, const Rules& rules, Selection& selection) {
  NewVersions added = versions_to_compare(store, {}, rules);
  selection.marks.emplace_back(store, added.mark);
  std::ranges::move(store.allowed_code().documents(), std::back_inserter(selection.allowed_code));
  drop_repeating_tags(added.versions);
  std::erase_if(added.versions, is_bookkeeping);
  return std::move(added.versions);
}

/// A push that nobody saw arrive is taken at its word.
bool is_late(const Origin& origin, Timestamp deadline) {
  return origin.received ? origin.received > deadline : origin.claimed > deadline && origin.seen > deadline;
}

void drop_late(Timestamp deadline, std::string_view time_zone, Selection& selection) {
  std::map<std::string, bool> has_one_in_time;  // By student.
  const std::size_t late = std::erase_if(selection.versions, [&](const Version& version) {
    if (version.author.standing != Standing::student) {
      return false;
    }
    const bool too_late = is_late(version.snapshot->origin, deadline);
    has_one_in_time[version.author.name] |= !too_late;
    if (too_late) {
      selection.late_pushes.insert(version.snapshot->origin.push);
    }
    return too_late;
  });
  if (late > 0) {
    selection.notes.push_back(fmt::format("Pushes after the deadline, {}, are left out: {} in all.",
                                          format_time_in(deadline, time_zone), late));
  }
  for (const auto& [name, in_time] : has_one_in_time) {
    if (!in_time) {
      selection.skipped.push_back(
          {name, {.reason = Skipped::Reason::empty, .message = "every push came after the deadline."}});
    }
  }
}

/// Its starter code and allowed code come too, as students carry those along with their own.
void add_other_assignment(const OtherAssignment& other, const Rules& rules, JointLibrary& library,
                          Selection& selection) {
  if (!std::filesystem::exists(other.store_file)) {
    selection.absent_stores.push_back(other.store_file);
    selection.notes.push_back(
        fmt::format("Nothing is stored for {} yet, so there was nothing of it to compare with.", other.name));
    return;
  }
  const Store lender(other.store_file, Store::Opening::existing);
  Rules its_rules = rules;
  its_rules.is_listed = other.is_listed;
  for (const auto& [author, snapshot] : read_versions(lender, its_rules, selection)) {
    if (author.standing == Standing::archive) {
      continue;
    }
    library.refer_to(*snapshot, lender.library());
    auto lent = std::make_shared<Snapshot>(*snapshot);
    lent->origin.push = 0;  // Its number means nothing in this store.
    Author earlier{.name = other.name + "/" + author.name,
                   .standing = author.standing == Standing::student ? Standing::archive : Standing::starter,
                   .people = author.people.empty() ? std::vector{author.name} : author.people};
    selection.versions.push_back({std::move(earlier), std::move(lent)});
  }
}

/// The archives and other assignments that have submissions among the versions. One of no known origin stands alone.
std::vector<ReferenceSummary> list_archives(std::span<const Version> versions, const Rules& rules,
                                            const ReportScope& scope) {
  std::set<std::string, std::greater<>> known;  // Of two that fit, the longer comes first.
  std::ranges::transform(rules.archives, std::inserter(known, known.end()), &Reference::name);
  std::ranges::transform(scope.others, std::inserter(known, known.end()), &OtherAssignment::name);
  std::map<std::string, std::set<std::string_view>> members;
  for (const Version& version : versions) {
    const std::string& name = version.author.name;
    if (version.author.standing == Standing::archive && !version.snapshot->files.empty()) {
      const auto archive =
          std::ranges::find_if(known, [&](const std::string& it) { return (name + '/').starts_with(it + '/'); });
      members[archive == known.end() ? name : *archive].insert(name);
    }
  }
  std::vector<ReferenceSummary> archives;
  archives.reserve(members.size());
  for (const auto& [name, submissions] : members) {
    archives.push_back({name, static_cast<std::uint32_t>(submissions.size())});
  }
  return archives;
}

}  // namespace

NewVersions versions_to_compare(const Store& store, const StoreMark& earlier, const Rules& rules,
                                const PushTest& wanted) {
  NewVersions added = store.pushes().since(earlier, [&](const PushRecord& push) {
    return (!wanted || wanted(push)) &&
           (push.author.standing == Standing::student ? !rules.leaves_out(push.author) : rules.is_listed(push));
  });
  drop_regrouped(added.versions, store);
  for (Version& version : added.versions) {
    if (version.author.standing == Standing::student) {
      version.author.people = rules.people_of(version.author);
    }
    if (rules.read.language.empty()) {
      give_todays_languages(version, *store.library());
    }
  }
  return added;
}

Selection select_versions(const Store& store, const Rules& rules, const ReportScope& scope) {
  const auto library = std::make_shared<JointLibrary>(store.library());
  Selection selection{.library = library};
  selection.versions = read_versions(store, rules, selection);
  if (scope.deadline) {
    drop_late(*scope.deadline, scope.time_zone, selection);
  }
  for (const OtherAssignment& other : scope.others) {
    add_other_assignment(other, rules, *library, selection);
  }
  selection.archives = list_archives(selection.versions, rules, scope);
  return selection;
}

}  // namespace twinprint
