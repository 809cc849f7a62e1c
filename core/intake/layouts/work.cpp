#include "core/intake/layouts/work.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <map>

#include <fmt/format.h>

#include "core/intake/layouts/attempt_time.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

using LabelGroup = std::vector<const Label*>;

void add_submitters(Work& work, const std::vector<Submitter>& submitters) {
  for (const Submitter& submitter : submitters) {
    if (submitter != Submitter() && std::ranges::count(work.submitters, submitter) == 0) {
      work.submitters.push_back(submitter);
    }
  }
}

/// A folder or compressed folder that holds all the code is the submission's top.
HandedIn attempt_of(const Place& place, const LabelGroup& labels, const ReadOptions& options) {
  const auto has_code = [&](const Label* label) { return may_hold_source(label->entry, options); };
  const bool is_all_in_one = std::ranges::count_if(labels, has_code) == 1;
  HandedIn attempt{.root = place.root};
  for (const Label* label : labels) {
    const std::string& path = label->file.empty() ? label->entry.name : label->file;
    attempt.parts.push_back({.source = place.source_of(label->entry.name),
                             .path = is_all_in_one && holds_files(label->entry) ? "" : path,
                             .kind = label->entry.kind});
  }
  const std::string& when = labels.front()->attempt;
  if (!when.empty() && std::ranges::count(labels, when, &Label::attempt) == std::ssize(labels)) {
    const AttemptTime time = read_attempt_time(when);
    attempt.rank = time.rank;
    attempt.origin.claimed = time.moment;
    const bool is_numbered = std::ranges::all_of(when, is_digit_byte);
    attempt.origin.ref =
        (is_numbered ? "attempt " : "the attempt of ") + (time.moment ? format_time(*time.moment) : when);
  }
  return attempt;
}

/// Sets apart, as a version, what repeats the rest of an attempt or has versions of its own. Later ones sort last.
std::string place_in_attempt(const Place& place, const Label& label, const LabelGroup& labels) {
  if (is_folder(label.entry)) {
    return place.root->is_repository(place.source_of(label.entry.name)) ? "/" + label.entry.name : "/";
  }
  const auto is_its_folder = [stem = stem_of(label.entry)](const Label* other) {
    return is_folder(other->entry) && other->entry.name == stem;
  };
  return holds_files(label.entry) && std::ranges::any_of(labels, is_its_folder) ? "" : "/";
}

/// Oldest first. With several exercises, the last has the last attempt at each, and so on backwards.
std::vector<LabelGroup> split_into_attempts(const Place& place, const LabelGroup& labels) {
  std::map<std::string, std::map<std::pair<std::int64_t, std::string>, LabelGroup, std::greater<>>> tasks;
  for (const Label* label : labels) {
    if (!label->is_record) {
      const std::string when = label->attempt + place_in_attempt(place, *label, labels);
      tasks[label->task][{read_attempt_time(label->attempt).rank, when}].push_back(label);
    }
  }
  std::vector<LabelGroup> attempts;
  for (const auto& [task, newest_first] : tasks) {
    attempts.resize(std::max(attempts.size(), newest_first.size()));
    auto attempt = attempts.begin();
    for (const auto& [when, group] : newest_first) {
      std::ranges::copy(group, std::back_inserter(*attempt++));
    }
  }
  std::ranges::reverse(attempts);
  return attempts;
}

Work work_of_labels(const Place& place, const Layout& layout, const LabelGroup& labels, const ReadOptions& options) {
  const Label& first = *labels.front();
  const std::string& mark = first.id.empty() ? first.number : first.id;
  Work work{.key = layout.name + ":" + owner_key(first), .location = place.location() / first.entry.name};
  for (const std::string& name : {first.shown, first.name, first.id, "anonymous-" + first.number}) {
    work.name = work.name.empty() ? name : work.name;
  }
  work.exact_name = mark.empty() || work.name.ends_with(mark) ? work.name : fmt::format("{} ({})", work.name, mark);
  for (const Label* label : labels) {
    Submitter named{.name = label->name, .ids = {label->id}, .number = label->number};
    std::erase(named.ids, "");
    add_submitters(
        work, label->submitters.empty() ? std::vector{named, Submitter{.name = label->member}} : label->submitters);
  }
  std::int64_t rank = 0;
  for (const LabelGroup& group : split_into_attempts(place, labels)) {
    work.attempts.push_back(attempt_of(place, group, options));
    work.attempts.back().rank = rank = std::max(rank, work.attempts.back().rank);
    work.location = place.location() / group.front()->entry.name;
  }
  return work;
}

/// The same for "hw1.zip/hw1" and for the "hw1" or "hw1/hw1" that it unpacks to.
std::string unpacked_location(const std::filesystem::path& location) {
  std::vector<std::string> steps;
  for (const std::filesystem::path& step : std::filesystem::absolute(location).lexically_normal()) {
    steps.emplace_back(without_compression_ending(step.native()));
  }
  std::erase(steps, "");
  steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
  return fmt::format("{}", fmt::join(steps, "/"));
}

}  // namespace

Work plain_work(const Place& place, const FolderEntry& entry) {
  const std::string stem = stem_of(entry);
  const Part part{
      .source = place.source_of(entry.name), .path = holds_files(entry) ? "" : entry.name, .kind = entry.kind};
  return {.key = unpacked_location(place.location()) + (holds_files(entry) ? "/" + stem + "/" : "/" + entry.name),
          .name = entry.name,
          .exact_name = entry.name,
          .person = stem,
          .location = place.location() / entry.name,
          // What was unpacked may have been worked on since.
          .attempts = {{.root = place.root, .parts = {part}, .rank = is_folder(entry) && stem == entry.name ? 1 : 0}}};
}

std::vector<Work> labelled_work(const Place& place, const Labelling& labelling, const ReadOptions& options) {
  std::map<std::string, LabelGroup> by_owner;
  for (const Label& label : labelling.labels) {
    by_owner[owner_key(label)].push_back(&label);
  }
  std::vector<Work> all;
  std::set<std::string> names;
  for (const auto& [owner, labels] : by_owner) {
    all.push_back(work_of_labels(place, *labelling.layout, labels, options));
    names.insert(labels.front()->name);
  }
  // Under blind marking, Moodle calls everybody "Participant", in the course's language.
  if (names.size() == 1 && !names.contains("") && all.size() > 2) {
    for (Work& work : all) {
      std::ranges::for_each(work.submitters, [](Submitter& submitter) { submitter.name.clear(); });
    }
  }
  return all;
}

void merge_work(Work& work, Work more) {
  add_submitters(work, more.submitters);
  std::ranges::move(more.attempts, std::back_inserter(work.attempts));
  std::ranges::stable_sort(work.attempts, {}, &HandedIn::rank);
}

}  // namespace twinprint
