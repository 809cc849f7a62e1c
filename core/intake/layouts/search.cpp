#include "core/intake/layouts/search.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include <fmt/format.h>

#include "core/intake/layouts/contents.hpp"
#include "core/intake/layouts/doubts.hpp"
#include "core/intake/layouts/levels.hpp"
#include "core/intake/layouts/teams.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr int k_deepest_search = 8;

/// Under "*/{student}", everybody is in each task's folder, but only namesakes are in two sections'.
std::vector<std::string> few_in_several_folders(const Labelling& labelling) {
  std::map<std::string, std::set<std::string>> folders;
  for (const Label& label : labelling.layout->name.starts_with("*/") ? labelling.labels : std::vector<Label>()) {
    folders[owner_key(label)].insert(label.entry.name.substr(0, label.entry.name.find('/')));
  }
  std::vector<std::string> names;
  for (const auto& [name, in] : folders) {
    if (in.size() > 1) {
      names.push_back(name);
    }
  }
  return 2 * names.size() > folders.size() ? std::vector<std::string>() : names;
}

class ClassSearch {
 public:
  ClassSearch(std::filesystem::path path, const Grouping& grouping, const ReadOptions& options)
      : m_path(std::move(path)), m_grouping(grouping), m_options(options) {}

  FoundClass run() && {
    const Place place = unwrapped(Place::at(m_path));
    m_found.top = place.location();
    if (m_grouping.is_archive && is_project(place) && !labelling_of(place)) {
      m_found.is_project = true;
    } else if (m_grouping.is_plain) {
      add_plain_work(place);
    } else {
      search(place, 0);
    }
    return std::move(m_found);
  }

 private:
  /// Packing a folder puts it around all the rest.
  Place unwrapped(Place place) const {
    while (place.root->is_compressed() && place.entries.size() == 1 && is_folder(place.entries.front()) &&
           place.entries.front().name != "src") {
      Limits unbounded = m_options.limits;
      unbounded.tree_entries = std::numeric_limits<std::uint64_t>::max();
      std::optional<Place> inner = place.enter(place.entries.front(), unbounded);
      if (!inner || (labelling_of(place) && count_students(*inner) < 2)) {
        break;
      }
      place = std::move(*inner);
    }
    return place;
  }

  std::optional<Labelling> labelling_of(const Place& place) const {
    std::optional<Labelling> labelling;
    if (!m_grouping.is_plain && (!m_grouping.layout || m_grouping.is_archive)) {
      labelling = recognise_platform(place, m_options);
    }
    if (labelling || !m_grouping.layout) {
      return labelling;
    }
    labelling = label_entries(place, *m_grouping.layout, m_options);
    // A layout that begins with any folder would fit an archive of another shape too.
    const bool suits_archive = labelling->fits_most(m_options) && !m_grouping.layout->name.starts_with("*/") &&
                               m_grouping.layout->sign != Layout::Sign::index && !is_project(place);
    return !labelling->labels.empty() && (!m_grouping.is_archive || suits_archive) ? labelling : std::nullopt;
  }

  std::size_t count_students(const Place& place) const {
    const std::optional<Labelling> labelling = labelling_of(place);
    return labelling ? labelling->count_students() : 0;
  }

  void search(Place place, int depth) {
    std::optional<Labelling> labelling = labelling_of(place);
    if (m_grouping.layout && place.entries.size() == 1 && count_students(place) < 2 && depth < k_deepest_search) {
      if (std::optional<Place> inner = place.enter(place.entries.front(), m_options.limits);
          inner && count_students(*inner) > 1) {
        search(std::move(*inner), depth + 1);
        return;
      }
    }
    std::string title;
    // The downloads of two platforms may have been unpacked into one folder.
    for (; labelling; labelling = m_grouping.layout ? std::nullopt : labelling_of(place)) {
      title = labelling->layout->title;
      take_labelled(place, *labelling);
    }
    Levels levels = depth < k_deepest_search ? find_levels(place, m_options) : Levels();
    if (!title.empty()) {
      // Beside a download, only another download is no student's.
      std::erase_if(levels.sure, [&](const auto& level) { return !labelling_of(level.second); });
    }
    // An archive without levels may be one solution, with a page of its own.
    const bool lists_students = !m_grouping.is_archive || !levels.sure.empty();
    if (!title.empty() || (lists_students && has_page_beside_folders(place, m_options))) {
      leave_out_listing_page(place);
    }
    std::erase_if(place.entries, [&](const FolderEntry& entry) { return levels.sure.contains(entry.name); });
    take_plain(place, title, levels.doubtful);
    std::vector<std::string> names;
    for (const auto& [name, inner] : levels.sure) {
      if (!labelling_of(inner)) {
        names.push_back(name);
      }
    }
    if (!names.empty()) {
      tell(m_found.notes, place,
           fmt::format("{} {} the folders or files of several students, each of which is read as a submission. "
                       "If that is wrong, add --layout plain.",
                       first_few(names), names.size() == 1 ? "holds" : "hold"));
    }
    for (auto& [name, inner] : levels.sure) {
      search(std::move(inner), depth + 1);
    }
  }

  void leave_out_listing_page(Place& place) {
    if (std::erase_if(place.entries, is_listing_page) > 0) {
      tell(m_found.notes, place, "index.html is taken for a list of the submissions, and is not compared.");
    }
  }

  /// Leaves the Place with the entries that do not fit.
  void take_labelled(Place& place, const Labelling& labelling) {
    const Layout& layout = *labelling.layout;
    std::vector<Work> work = labelled_work(place, labelling, m_options);
    const std::size_t teams = merge_repeated_hand_ins(place, labelling, m_options, work);
    std::string note = fmt::format("read as {}. Students or teams: {}.", layout.title, work.size());
    if (teams > 0) {
      note += fmt::format(" Teams whose hand-in was there for each member, and counts once: {}.", teams);
    }
    const auto records = std::ranges::count_if(labelling.labels, &Label::is_record) + (labelling.has_index ? 1 : 0);
    if (records > 0) {
      note += fmt::format(" Receipts, indexes and text typed into the platform, which are not compared: {}.", records);
    }
    tell(m_found.notes, place, note);
    if (labelling.has_index && !labelling.records_are_read) {
      tell(m_found.doubts, place,
           fmt::format("{} cannot be read, so names and teams are unknown. Download it again.", layout.index));
    }
    if (const std::vector<std::string> names = few_in_several_folders(labelling); !names.empty()) {
      tell(m_found.doubts, place,
           fmt::format("found in several folders, and taken for one student: {}. If they are namesakes, rename one.",
                       first_few(names, 3)));
    }
    if (const std::optional<std::string> doubt = doubt_about_titles(labelling)) {
      tell(m_found.doubts, place, *doubt);
    }
    m_found.fits_layout = true;
    std::ranges::move(work, std::back_inserter(m_found.work));

    place.entries.clear();
    std::vector<std::string> left_out;
    for (const FolderEntry& stray : labelling.strays) {
      if (stray.name.find('/') == std::string::npos) {
        place.entries.push_back(stray);
      } else if (may_hold_source(stray, m_options)) {
        left_out.push_back(stray.name);
      }
    }
    if (!left_out.empty()) {
      tell(m_found.doubts, place,
           fmt::format("left out as no part of {}: {}. Check the layout.", layout.title, first_few(left_out, 3)));
    }
  }

  void add_plain_work(const Place& place) {
    for (const FolderEntry& entry : place.entries) {
      Work work = plain_work(place, entry);
      // Archived entries are never paired with each other, so a zip and its folder can keep their names.
      if (m_grouping.is_plain || m_grouping.is_archive) {
        work.key = work.location;
      }
      m_found.work.push_back(std::move(work));
    }
  }

  /// `title` is that of the layout which the other entries have.
  void take_plain(const Place& place, const std::string& title, const std::vector<std::string>& doubtful_levels) {
    add_plain_work(place);
    std::vector<std::string> with_code;
    for (const FolderEntry& entry : place.entries) {
      if (may_hold_source(entry, m_options)) {
        with_code.push_back(entry.name);
      }
    }
    if (!title.empty() && !with_code.empty()) {
      tell(m_found.doubts, place,
           fmt::format(
               "not named as in {}, so each is a submission of its own: {}. Rename any that is a listed student's.",
               title, first_few(with_code, 3)));
    } else if (!doubtful_levels.empty()) {
      tell(m_found.doubts, place,
           fmt::format("{} may hold several students, as sections or years do, but each is read as one submission, so "
                       "a copy within one is missed. {}",
                       first_few(doubtful_levels, 3),
                       m_grouping.is_archive ? "If so, name each as an archive of its own."
                                             : "If so, give each as a DIR, or add --layout '*/{student}'; if not, "
                                               "--layout plain."));
    } else if (!m_grouping.is_archive) {
      for (const std::string& doubt : doubts_about_entries(place, m_options)) {
        tell(m_found.doubts, place, doubt);
      }
    }
  }

  /// Reports are passed on, so they do not tell where the folder lies.
  void tell(std::vector<std::string>& sentences, const Place& place, std::string_view text) const {
    const std::filesystem::path full = std::filesystem::absolute(m_path / "").lexically_normal().parent_path();
    const std::filesystem::path below = place.location().lexically_relative(m_path);
    sentences.push_back(fmt::format("{}{}: {}", m_grouping.is_archive ? "The archive " : "",
                                    (below == "." ? full.filename() : full.filename() / below).string(), text));
  }

  std::filesystem::path m_path;
  const Grouping& m_grouping;
  const ReadOptions& m_options;
  FoundClass m_found;
};

}  // namespace

FoundClass search_class(const std::filesystem::path& path, const Grouping& grouping, const ReadOptions& options) {
  return ClassSearch(path, grouping, options).run();
}

}  // namespace twinprint
