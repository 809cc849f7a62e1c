#include "core/intake/scan.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <set>

#include "core/intake/entries.hpp"
#include "core/intake/take_in.hpp"
#include "core/model/snapshot.hpp"
#include "core/model/unread_files.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"
#include "core/util/time_zone.hpp"

namespace twinprint {
namespace {

/// An entry, and then what was read of it.
struct ReadEntry {
  Entry entry;
  Author author;
  std::vector<std::shared_ptr<const Snapshot>> versions;
  std::filesystem::path archive;  ///< The one of the request that it is from, if any.

  bool has_source() const {
    return std::ranges::any_of(
        versions, [](const auto& version) { return !version->files.empty() || !version->borrowed.empty(); });
  }
};

/// Entries of one name, such as "alice" in two past terms, are told apart by their whole paths.
void add_entries(std::vector<ReadEntry>& items, std::vector<Entry> entries, Standing standing) {
  std::ranges::sort(entries, {}, [](const Entry& entry) -> const std::string& { return entry.location.native(); });
  const auto repeats = std::ranges::unique(entries, {}, &Entry::location);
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

/// Makes each archived entry the earlier work of the students whom its name stands for, however each was packed.
/// Two current entries stay two people, even if they are "s01.c" and "s01.zip".
void tell_whose_work(std::vector<ReadEntry>& items) {
  std::map<std::string_view, std::vector<std::string>> students;
  for (ReadEntry& item : items) {
    const std::string& name = item.entry.name;
    const std::string& person = item.entry.person;
    if (item.author.standing == Standing::student) {
      students[person.empty() ? name : person].push_back(name);
    } else if (const auto found = students.find(person); found != students.end()) {
      item.author.people = found->second;
    } else if (!person.empty() && students.contains(name)) {
      item.author.people = students.at(name);  // A submission that is scanned alone is known by its whole name.
    } else {
      item.author.people = {"/" + name};  // No entry of a folder has a slash in its name: nobody in the class.
    }
  }
}

/// The students come first.
std::vector<ReadEntry> plan_readings(const ScanRequest& request) {
  std::vector<ReadEntry> items;
  const bool single = request.single || (request.report.within && is_one_submission(request.submissions));
  add_entries(items,
              single ? std::vector{single_entry(request.submissions, request.read, History::head)}
                     : list_submissions(request.submissions, request.read),
              Standing::student);
  if (items.empty()) {
    throw Error("{} holds no submissions. Put each one into it as a folder, Git repository, archive or file.",
                request.submissions.string());
  }
  std::vector<Entry> archived;
  std::map<std::filesystem::path, std::filesystem::path> archives_by_entry;
  for (const std::filesystem::path& archive : request.archives) {
    std::vector<Entry> entries = list_archive(archive, request.read);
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
  tell_whose_work(items);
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

/// What only the reader of the files can know.
void add_reading_notes(Report& report, const std::vector<ReadEntry>& items, const ScanRequest& request) {
  std::set<std::string_view> students;
  std::size_t uncommitted = 0;
  std::size_t namesakes = 0;
  bool has_archive = false;
  for (const ReadEntry& item : items) {
    if (!item.has_source()) {
      for (const Skipped& skipped : item.versions.back()->skipped) {
        report.skipped.push_back({.submission = report_name(item.author), .skipped = skipped});
      }
    } else if (item.author.standing == Standing::student) {
      students.insert(item.author.name);
      uncommitted += item.versions.size() > 1 ? 1 : 0;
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

}  // namespace

std::filesystem::path ScanResult::locate(std::string_view submission, std::string_view path) const {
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
  std::vector<ReadEntry> items = plan_readings(request);
  read_all(items, intake, request.report.progress);

  // An entry without source, such as a stray README, must not count towards the size of the class.
  ScanResult result;
  std::vector<Version> versions;
  for (const ReadEntry& item : items) {
    if (item.has_source()) {
      result.locations.emplace(report_name(item.author), item.entry.location);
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
  add_reading_notes(result.report, items, request);
  return result;
}

}  // namespace twinprint
