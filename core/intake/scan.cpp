#include "core/intake/scan.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <set>
#include <tuple>

#include "core/intake/entries.hpp"
#include "core/intake/latest_version.hpp"
#include "core/intake/take_in.hpp"
#include "core/intake/whose_work.hpp"
#include "core/model/snapshot.hpp"
#include "core/model/unread_files.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

/// Entries of one name, such as "alice" in two past terms, are told apart by their whole paths.
void add_entries(std::vector<ReadEntry>& items, std::vector<Entry> entries, Standing standing) {
  const auto identity = [](const Entry& entry) { return std::tie(entry.location.native(), entry.name); };
  std::ranges::sort(entries, {}, identity);
  const auto repeats = std::ranges::unique(entries, {}, identity);
  entries.erase(repeats.begin(), repeats.end());
  std::map<std::string, std::size_t> uses;
  for (const Entry& entry : entries) {
    ++uses[entry.name];
  }
  for (Entry& entry : entries) {
    Author author{.name = uses[entry.name] > 1 ? entry.location.string() : entry.name, .standing = standing};
    items.push_back({.entry = std::move(entry), .author = std::move(author)});
  }
}

std::vector<Entry> entries_of(Listing listing, std::vector<std::string>& notes) {
  std::ranges::move(listing.notes, std::back_inserter(notes));
  std::ranges::move(listing.doubts, std::back_inserter(notes));
  return std::move(listing.entries);
}

Listing list_students(const ScanRequest& request) {
  std::vector<std::filesystem::path> paths{request.submissions};
  std::ranges::copy(request.more_submissions, std::back_inserter(paths));
  if (!request.single && !(request.report.within && std::ranges::all_of(paths, is_one_submission))) {
    return list_submissions(paths, request.read, request.layout);
  }
  // Clones are looked for in the latest version alone.
  const bool is_alone = paths.size() == 1 && request.archives.empty();
  Listing listing;
  for (const std::filesystem::path& path : paths) {
    listing.entries.push_back(single_entry(path, request.read, is_alone ? History::head : History::branches));
    listing.entries.back().top_names = {listing.entries.back().name};
  }
  return listing;
}

/// The students come first. `notes` gets those on the grouping.
std::vector<ReadEntry> plan_readings(const ScanRequest& request, std::vector<std::string>& notes) {
  std::vector<ReadEntry> items;
  add_entries(items, entries_of(list_students(request), notes), Standing::student);
  if (items.empty()) {
    throw Error("{} holds no submissions. Put each one into it as a folder, Git repository, archive or file.",
                request.submissions.string());
  }
  std::vector<Entry> archived;
  std::map<std::filesystem::path, std::filesystem::path> archives_by_entry;
  for (const std::filesystem::path& archive : request.archives) {
    std::vector<Entry> entries = entries_of(list_archive(archive, request.read, request.layout), notes);
    if (entries.empty()) {
      entries.push_back(single_entry(archive, request.read, History::head));  // So that it is listed as skipped.
    }
    for (const Entry& entry : entries) {
      archives_by_entry.emplace(entry.location, archive);
    }
    std::ranges::move(entries, std::back_inserter(archived));
  }
  add_entries(items, std::move(archived), Standing::archive);
  for (ReadEntry& item : items) {
    if (item.author.standing == Standing::archive) {
      item.archive = archives_by_entry.at(item.entry.location);
    }
  }
  std::vector<Entry> starters;
  starters.reserve(request.starters.size());
  for (const std::filesystem::path& starter : request.starters) {
    starters.push_back(single_entry(starter, request.read, History::all));
  }
  add_entries(items, std::move(starters), Standing::starter);
  std::ranges::move(tell_whose_work(items, request.roster), std::back_inserter(notes));
  return items;
}

/// Each entry's bytes are dropped as soon as it is parsed.
void read_all(std::vector<ReadEntry>& items, Intake& intake, const ProgressListener& progress) {
  std::atomic<std::size_t> done = 0;
  parallel_for(items.size(), [&](std::size_t index) {
    ReadEntry& item = items[index];
    item.entry.read([&](const RawTree& tree, Origin origin) {
      Snapshot snapshot = intake.take_in(tree);
      snapshot.origin = std::move(origin);
      item.versions.push_back(std::make_shared<const Snapshot>(std::move(snapshot)));
    });
    if (progress) {
      progress("reading", ++done, items.size());
    }
  });
}

bool has_uncommitted_work(const ReadEntry& item) {
  const auto is_commit = [](const auto& version) { return !version->origin.commit.empty(); };
  return item.entry.parts.size() < 2 && std::ranges::any_of(item.versions, is_commit) &&
         !std::ranges::all_of(item.versions, is_commit);
}

bool has_several_branches(const ReadEntry& item) {
  return std::ranges::count_if(item.versions, [](const auto& version) { return !version->origin.commit.empty(); }) > 1;
}

/// What only the reader of the files can know.
void add_reading_notes(Report& report, const std::vector<ReadEntry>& items, const ScanRequest& request) {
  std::set<std::string_view> students;
  std::size_t uncommitted = 0;
  std::size_t branched = 0;
  std::size_t namesakes = 0;
  bool has_archive = false;
  for (const ReadEntry& item : items) {
    if (!item.has_source()) {
      for (const Skipped& skipped : item.versions.back()->skipped) {
        report.skipped.push_back({.submission = report_name(item.author), .skipped = skipped});
      }
    } else if (item.author.standing == Standing::student) {
      students.insert(item.author.name);
      uncommitted += has_uncommitted_work(item) ? 1 : 0;
      branched += has_several_branches(item) ? 1 : 0;
    } else if (item.author.standing == Standing::archive) {
      has_archive = true;
      const auto is_student = [&](std::string_view name) { return students.contains(name); };
      namesakes += std::ranges::any_of(item.author.people, is_student) ? 1 : 0;
    }
  }
  std::ranges::stable_sort(report.skipped, {}, &SkippedItem::submission);
  note_unread_endings(report);
  if (students.empty()) {
    report.notes.emplace_back("No submission has a source file that could be read. See what was skipped, and why.");
  } else if (students.size() == 1 && !has_archive && !request.report.within) {
    report.notes.push_back(fmt::format(
        "Only one submission was found, {}. Give the folder that holds all submissions, or add --archive or --within.",
        *students.begin()));
  }
  if (uncommitted > 0) {
    report.notes.push_back(
        fmt::format("Repositories with uncommitted work: {}. Both their last commit and their work tree were compared.",
                    uncommitted));
  }
  if (branched > 0) {
    report.notes.push_back(
        fmt::format("Repositories whose branches differ: {}. The tip of each branch was compared.", branched));
  }
  if (namesakes > 0) {
    report.notes.push_back(fmt::format(
        "Archived submissions with the name of a current one: {}. Each counts as that student's own earlier work, and "
        "is compared only with the others. Rename them if they are other people's.",
        namesakes));
  }
}

/// The folder's name, behind its parent's if it says nothing about the task: "hw1/submissions".
std::string title_of(const std::filesystem::path& submissions) {
  constexpr auto bland_names = std::to_array<std::string_view>(
      {"answers", "hand-ins", "handins", "repos", "solutions", "src", "students", "submissions"});
  const std::string name = name_of_path(submissions);
  const bool is_bland = std::ranges::count(bland_names, lower_case(without_compression_ending(name))) > 0;
  return is_bland ? join_path(name_of_path(submissions / ".."), name) : name;
}

/// The archives that gave a submission with source.
std::vector<ReferenceSummary> summarise_archives(const std::vector<ReadEntry>& items) {
  std::map<std::filesystem::path, std::uint32_t> sizes;
  for (const ReadEntry& item : items) {
    if (item.author.standing == Standing::archive && item.has_source()) {
      ++sizes[item.archive];
    }
  }
  std::vector<ReferenceSummary> archives;
  archives.reserve(sizes.size());
  for (const auto& [path, size] : sizes) {
    archives.push_back({title_of(path), size});
  }
  std::ranges::stable_sort(archives, {}, &ReferenceSummary::name);
  return archives;
}

void note_whereabouts(const ReadEntry& item, ScanResult& result) {
  const std::string name = report_name(item.author);
  result.locations.emplace(name, item.entry.location);
  result.people.emplace(name, item.names);
  result.parts.emplace(name, item.entry.parts);
  std::set<std::string> other_names = item.entry.top_names;
  other_names.insert(item.entry.location.string());
  for (const Submitter& submitter : item.entry.submitters) {
    other_names.insert(submitter.ids.begin(), submitter.ids.end());
  }
  for (const std::string& other : other_names) {
    result.grouped_under.emplace(report_name({.name = other, .standing = item.author.standing}), name);
  }
}

}  // namespace

std::vector<std::string> ScanResult::submissions_named(const std::vector<std::string>& names) const {
  std::vector<std::string> found;
  for (const std::string& name : names) {
    auto [grouped, end] = grouped_under.equal_range(name);
    if (locations.contains(name) || grouped == end) {
      found.push_back(name);
      continue;
    }
    std::transform(grouped, end, std::back_inserter(found), [](const auto& one) { return one.second; });
  }
  return found;
}

std::filesystem::path ScanResult::locate(std::string_view submission, std::string_view path) const {
  if (const auto known = parts.find(submission); known != parts.end()) {
    for (const auto& [part, location] : known->second) {
      if (part.empty() || path == part || path.starts_with(part + "/")) {
        const std::string_view rest = path.substr(part.empty() ? 0 : std::min(path.size(), part.size() + 1));
        return (rest.empty() ? location : location / rest).lexically_normal();
      }
    }
  }
  const auto found = locations.find(submission);
  const std::filesystem::path root = found != locations.end() ? found->second : std::filesystem::path(submission);
  std::error_code ignored;
  const bool is_the_file = root.filename() == path && !std::filesystem::is_directory(root, ignored);
  return (is_the_file ? root : root / path).lexically_normal();
}

ScanResult scan(const ScanRequest& request) {
  const Timestamp made = report_time();
  const std::shared_ptr<Library> library = make_memory_library();
  auto cohort = std::make_unique<Cohort>(request.settings, library);
  Intake intake(request.read, *library);
  std::vector<std::string> grouping_notes;
  std::vector<ReadEntry> items = plan_readings(request, grouping_notes);
  if (request.on_grouping) {
    std::ranges::for_each(grouping_notes, request.on_grouping);
  }
  read_all(items, intake, request.report.progress);
  const std::size_t with_work_elsewhere = choose_latest_versions(items, *library);
  const std::size_t starting_branches = drop_starting_branches(items);

  // An entry without source, such as a stray README, must not count towards the size of the class.
  ScanResult result;
  std::vector<Version> versions;
  for (const ReadEntry& item : items) {
    if (item.has_source()) {
      note_whereabouts(item, result);
      for (const std::shared_ptr<const Snapshot>& version : item.versions) {
        versions.push_back({.author = item.author, .snapshot = version});
      }
    }
  }
  cohort->add(versions);
  result.report = cohort->report(request.report);
  result.report.title = title_of(request.submissions);
  result.report.made = made;
  result.report.time_zone = zone_or_local({});
  result.report.archives = summarise_archives(items);
  result.cohort = std::move(cohort);
  result.report.notes.insert(result.report.notes.begin(), grouping_notes.begin(), grouping_notes.end());
  add_reading_notes(result.report, items, request);
  if (with_work_elsewhere > 0) {
    result.report.notes.push_back(fmt::format(
        "Submissions with next to no work at HEAD or in their last attempt: {}. The branch or attempt with the most "
        "counts as their latest version.",
        with_work_elsewhere));
  }
  if (starting_branches > 0) {
    result.report.notes.push_back(fmt::format(
        "Branches behind HEAD with the same files in several repositories, which are taken for a common start and not "
        "compared: {}.",
        starting_branches));
  }
  return result;
}

}  // namespace twinprint
