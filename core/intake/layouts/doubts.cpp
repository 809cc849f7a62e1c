#include "core/intake/layouts/doubts.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/intake/layouts/contents.hpp"
#include "core/intake/layouts/labels.hpp"
#include "core/intake/layouts/records.hpp"
#include "core/source/compressed_folder.hpp"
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

/// "ann" beside "ann_v2", "ann-old" beside "ann-final", or "ann_20261001" beside "ann_20261011".
std::optional<std::string> doubt_about_attempts(const Stems& stems) {
  static const NameForm marked(
      R"((?<owner>.+?)[ ._-]+(\(\d\)|(v|ver|version|attempt|try|late|resub\w*|old|new|final|fixed|copy)[ _-]?\d*)"
      R"(|20\d\d(0[1-9]|1[0-2])[0-3]\d([ ._-].*)?))");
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

/// Whether the layout, which was not recognised, would gather the files of several people with different names, or
/// those of one person under long numbers.
bool nearly_fits(const Labelling& labelling, const ReadOptions& options) {
  constexpr std::size_t fewest_digits_of_an_upload = 3;
  std::set<std::string> names;
  std::ranges::transform(labelling.labels, std::inserter(names, names.end()), &Label::name);
  const bool is_one_student =
      labelling.count_students() == 1 && std::ranges::all_of(labelling.labels, [](const Label& label) {
        return label.is_record || label.upload.size() >= fewest_digits_of_an_upload;
      });
  return (names.size() > 1 || is_one_student) && labelling.fits_most(options) &&
         labelling.count_students() < labelling.labels.size();
}

/// "ann.bin" beside "ann", where only its first bytes tell that it is a compressed folder.
std::vector<std::string> packed_under_other_endings(const Place& place, const Stems& stems) {
  std::vector<std::string> names;
  for (const FolderEntry& entry : place.entries) {
    if (entry.kind != FolderEntry::Kind::file || holds_files(entry) || place.root->is_compressed()) {
      continue;
    }
    const auto owner = stems.find(std::string(without_compression_ending(stem_of(entry))));
    if (owner != stems.end() && owner->second.front() != entry.name &&
        is_compressed_folder(file_on_disk(place.location() / entry.name, entry.name))) {
      names.push_back(entry.name);
    }
  }
  return names;
}

}  // namespace

std::optional<std::string> doubt_about_titles(const Labelling& labelling) {
  if (labelling.layout->read_records != read_blackboard_receipts) {
    return std::nullopt;
  }
  std::map<std::string, std::set<std::string>> by_last_word;
  for (const Label& label : labelling.labels) {
    if (label.name.empty()) {
      by_last_word[label.id.substr(label.id.rfind('_') + 1)].insert(label.id);
    }
  }
  const auto shared = std::ranges::find_if(by_last_word, [](const auto& word) { return word.second.size() > 1; });
  if (shared == by_last_word.end()) {
    return std::nullopt;
  }
  return doubt_about(std::vector<std::string>(shared->second.begin(), shared->second.end()),
                     "one student's work under several titles", "*_{student}_attempt_{attempt}_{file}");
}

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
  if (const std::vector<std::string> packed = packed_under_other_endings(place, stems); !packed.empty()) {
    doubts.push_back(fmt::format(
        "named as another entry is, but compared as another student's: {}. If that is the same work, give it an "
        "archive's ending, such as .zip.",
        first_few(packed, 3)));
  }
  if (of_folders.contains("src")) {
    doubts.emplace_back(
        "with its src folder this looks like one project, but its entries are compared as different students'. Give "
        "the folder that holds all submissions, or add --single.");
  }
  return doubts;
}

}  // namespace twinprint
