#include "core/intake/layouts/doubts.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/intake/layouts/contents.hpp"
#include "core/intake/layouts/labels.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// By stem, the entries that have it. A folder and its compressed folder count once.
using Stems = std::map<std::string, std::vector<std::string>>;

std::string doubt_about(const std::vector<std::string>& names, std::string_view what, std::string_view pattern) {
  return fmt::format(
      "{} look like {}, but are compared as different students'. To group them, give a pattern such as "
      "--layout '{}'.",
      first_few(names, 3), what, pattern);
}

/// "ann_main.c", "ann_list.c", "bo_main.c": the same beginnings recur, and so do the same ends.
std::optional<std::string> doubt_about_halves(const Stems& stems, char separator) {
  std::map<std::string, std::vector<std::string>> by_beginning;
  std::map<std::string, std::size_t> ends;
  std::size_t named_by_beginning = 0;
  for (const auto& [stem, names] : stems) {
    if (const std::size_t at = stem.find(separator); at != std::string::npos) {
      by_beginning[stem.substr(0, at)].push_back(names.front());
      ++ends[stem.substr(at + 1)];
      named_by_beginning += names_a_part(stem.substr(0, at)) ? 1 : 0;
    }
  }
  std::size_t with_recurring_end = 0;
  for (const auto& [end, count] : ends) {
    with_recurring_end += count > 1 ? count : 0;
  }
  const auto several = std::ranges::find_if(by_beginning, [](const auto& group) { return group.second.size() > 1; });
  std::size_t with_recurring_beginning = 0;
  for (const auto& [beginning, names] : by_beginning) {
    with_recurring_beginning += names.size() > 1 ? names.size() : 0;
  }
  if (by_beginning.size() < 2 || 2 * std::min(with_recurring_beginning, with_recurring_end) <= stems.size()) {
    return std::nullopt;
  }
  const bool task_comes_first = 2 * named_by_beginning > stems.size();
  return doubt_about(
      several->second, "the files of one student or task",
      task_comes_first ? fmt::format("*{}{{student}}", separator) : fmt::format("{{student}}{}*", separator));
}

/// "ann" beside "ann_v2", or "ann-old" beside "ann-final".
std::optional<std::string> doubt_about_attempts(const Stems& stems) {
  static const NameForm marked(
      R"((?<owner>.+?)[ ._-]+(\(\d\)|(v|ver|version|attempt|try|late|resub\w*|old|new|final|fixed|copy)[ _-]?\d*))");
  std::map<std::string, std::vector<std::string>> by_owner;
  for (const auto& [stem, names] : stems) {
    const auto fields = marked.match(stem);
    by_owner[fields ? fields->at("owner") : stem].push_back(names.front());
  }
  std::vector<std::string> repeated;
  for (const auto& [owner, names] : by_owner) {
    if (names.size() > 1 && by_owner.size() > 1) {
      repeated.insert(repeated.end(), names.begin(), names.end());
    }
  }
  return repeated.empty() ? std::nullopt
                          : std::optional(doubt_about(repeated, "attempts of one student", "{student}_{attempt}"));
}

/// Whether the layout, which was not recognised, would gather the files of several people with different names.
bool nearly_fits(const Labelling& labelling, const ReadOptions& options) {
  std::set<std::string> names;
  std::ranges::transform(labelling.labels, std::inserter(names, names.end()), &Label::name);
  return names.size() > 1 && labelling.fits_most(options) && labelling.count_students() < labelling.labels.size();
}

}  // namespace

std::vector<std::string> doubts_about_entries(const Place& place, const ReadOptions& options) {
  Stems stems;
  std::set<std::string> of_folders;
  for (const FolderEntry& entry : place.entries) {
    if (may_hold_source(entry, options) && (!holds_files(entry) || of_folders.insert(stem_of(entry)).second)) {
      stems[stem_of(entry)].push_back(entry.name);
    }
  }
  std::vector<std::string> doubts;
  for (const Layout& layout : platform_layouts()) {
    if (layout.sign == Layout::Sign::numbers && nearly_fits(label_entries(place, layout, options), options)) {
      doubts.push_back(
          fmt::format("this may be {}, but each entry is compared as another student's. If it is, add --layout {}.",
                      layout.title, layout.name));
    }
  }
  const auto shared = std::ranges::find_if(stems, [](const auto& stem) { return stem.second.size() > 1; });
  if (shared != stems.end() && doubts.empty()) {
    doubts.push_back(doubt_about(shared->second, "the files of one student", "{student}"));
  }
  for (const auto& doubt : {doubt_about_attempts(stems), doubt_about_halves(stems, '_'), doubt_about_halves(stems, '-'),
                            doubt_about_halves(stems, ' '), doubt_about_halves(stems, '.')}) {
    if (doubt && doubts.empty()) {
      doubts.push_back(*doubt);
    }
  }
  if (of_folders.contains("src")) {
    doubts.emplace_back(
        "with its src folder this looks like one project, but its entries are compared as different students'. Give "
        "the folder that holds all submissions, or add --single.");
  }
  return doubts;
}

}  // namespace twinprint
