#include "core/intake/entries.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <ranges>

#include "core/intake/layouts/search.hpp"
#include "core/source/compressed_folder.hpp"
#include "core/source/names.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

Grouping grouping_by(std::string_view layout, bool is_archive) {
  Grouping grouping{.is_plain = lower_case(layout) == k_plain_layout, .is_archive = is_archive};
  if (!layout.empty() && !grouping.is_plain) {
    grouping.layout = layout_named(layout);
  }
  return grouping;
}

/// Gathers the work from several folders, and makes one entry of each student's.
class ListingMaker {
 public:
  ListingMaker(const ReadOptions& options, bool has_several_tops)
      : m_options(options), m_has_several_tops(has_several_tops) {}

  void add(FoundClass found) {
    std::ranges::move(found.notes, std::back_inserter(m_listing.notes));
    std::ranges::move(found.doubts, std::back_inserter(m_listing.doubts));
    for (Work& work : found.work) {
      const auto [known, is_new] = m_gathered.try_emplace(work.key);
      Gathered& gathered = known->second;
      note_top_names(work, found.top, gathered.top_names);
      if (is_new) {
        gathered.path = m_has_several_tops ? work.location : work.location.lexically_relative(found.top);
        gathered.work = std::move(work);
      } else {
        m_repeated += work.person.empty() ? 0 : 1;
        merge_work(gathered.work, std::move(work));
      }
    }
  }

  /// `is_class`: these are compared with each other.
  Listing finish(bool is_class) && {
    if (m_repeated > 0) {
      m_listing.notes.push_back(fmt::format(
          "Submissions that are there twice, packed and unpacked, and count as two versions of one: {}.", m_repeated));
    }
    const std::vector<std::string> namesakes = tell_namesakes_apart();
    if (is_class && !namesakes.empty()) {
      m_listing.doubts.push_back(fmt::format(
          "Taken for different students of the same name, and compared: {}. If they are one, put that work together.",
          first_few(namesakes, 4)));
    }
    std::map<const HandedIn*, VersionReader> readers = make_readers();
    for (const auto& [key, gathered] : m_gathered) {
      m_listing.entries.push_back(entry_of(gathered, readers));
    }
    std::ranges::sort(m_listing.entries, {}, &Entry::name);
    return std::move(m_listing);
  }

 private:
  struct Gathered {
    Work work;
    std::string path;  ///< Its name if no other is unique.
    std::set<std::string> top_names;
  };

  void note_top_names(const Work& work, const std::filesystem::path& top, std::set<std::string>& names) const {
    for (const HandedIn& attempt : work.attempts) {
      for (const Part& part : attempt.parts) {
        if (may_hold_source({.name = part.source, .kind = part.kind}, m_options)) {
          names.insert((attempt.root->location() / part.source).lexically_relative(top).begin()->string());
        }
      }
    }
  }

  /// Gives the new names of those that only their folders tell apart, or their numbers in different downloads.
  std::vector<std::string> tell_namesakes_apart() {
    std::map<std::string, std::vector<Gathered*>> by_name;
    for (auto& [key, gathered] : m_gathered) {
      by_name[gathered.work.name].push_back(&gathered);
    }
    std::vector<std::string> doubtful;
    std::set<std::string> given;
    for (const auto& [name, namesakes] : by_name) {
      for (Gathered* one : namesakes.size() > 1 ? namesakes : std::vector<Gathered*>()) {
        Work& work = one->work;
        const bool is_exact = !by_name.contains(work.exact_name) && given.insert(work.exact_name).second;
        work.name = is_exact ? work.exact_name : one->path;
        const auto lies_elsewhere = [&](const Gathered* other) {
          return other->work.location.parent_path() != work.location.parent_path();
        };
        if (!one->top_names.empty() && std::ranges::any_of(namesakes, lies_elsewhere)) {
          doubtful.push_back(work.name);
        }
      }
    }
    return doubtful;
  }

  /// A compressed folder is read once, for all who have work in it.
  std::map<const HandedIn*, VersionReader> make_readers() const {
    std::map<const ClassFolder*, std::vector<const HandedIn*>> by_root;
    for (const auto& [key, gathered] : m_gathered) {
      for (const HandedIn& attempt : gathered.work.attempts) {
        by_root[attempt.root.get()].push_back(&attempt);
      }
    }
    std::map<const HandedIn*, VersionReader> readers;
    for (const auto& [root, attempts] : by_root) {
      std::vector<std::vector<Part>> parts(attempts.size());
      std::ranges::transform(attempts, parts.begin(), &HandedIn::parts);
      auto attempt = attempts.begin();
      for (VersionReader& reader : root->readers(parts, m_options)) {
        readers.emplace(*attempt++, std::move(reader));
      }
    }
    return readers;
  }

  static Entry entry_of(const Gathered& gathered, std::map<const HandedIn*, VersionReader>& readers) {
    const Work& work = gathered.work;
    Entry entry{.name = work.name,
                .person = work.person,
                .location = work.location,
                .submitters = work.submitters,
                .top_names = gathered.top_names};
    std::vector<std::pair<VersionReader, Origin>> attempts;
    for (const HandedIn& attempt : work.attempts) {
      attempts.emplace_back(std::move(readers.at(&attempt)), attempt.origin);
      for (const Part& part : attempt.parts) {
        entry.parts.emplace_back(part.path, attempt.root->location() / part.source);
      }
    }
    std::ranges::reverse(entry.parts);
    entry.read = [attempts = std::move(attempts)](const VersionVisitor& visit) {
      for (const auto& attempt : attempts) {
        attempt.first([&](RawTree tree, const Origin& origin) {
          visit(std::move(tree), origin.commit.empty() ? attempt.second : origin);
        });
      }
      if (attempts.empty()) {
        visit({.skipped = {{.reason = Skipped::Reason::not_held,
                            .message = "no file was handed in. Look on the platform for text or a link."}}},
              {});
      }
    };
    return entry;
  }

  const ReadOptions& m_options;
  bool m_has_several_tops;
  std::map<std::string, Gathered> m_gathered;  ///< By Work::key.
  std::size_t m_repeated = 0;
  Listing m_listing;
};

}  // namespace

Listing list_submissions(std::span<const std::filesystem::path> paths, const ReadOptions& options,
                         std::string_view layout) {
  const Grouping grouping = grouping_by(layout, false);
  std::map<std::filesystem::path, std::filesystem::path> distinct;  // In an order that is not the user's.
  for (const std::filesystem::path& path : paths) {
    if (is_one_submission(path) && !std::filesystem::exists(path / ".git")) {
      throw Error(
          "{} is a single submission. Give the folder or archive that holds all submissions, or add --within to look "
          "for clones inside this one.",
          path.string());
    }
    distinct.emplace(std::filesystem::canonical(path), path);
  }
  ListingMaker maker(options, distinct.size() > 1);
  bool fits_layout = false;
  for (const auto& [real, path] : distinct) {
    FoundClass found = search_class(path, grouping, options);
    fits_layout = fits_layout || found.fits_layout;
    maker.add(std::move(found));
  }
  if (grouping.layout && !fits_layout) {
    throw Error("nothing in {} is named as in {}. Check --layout, or leave it out.", paths.front().string(),
                grouping.layout->title);
  }
  return std::move(maker).finish(true);
}

Listing list_archive(const std::filesystem::path& path, const ReadOptions& options, std::string_view layout) {
  if (!is_one_submission(path)) {
    const Grouping grouping = grouping_by(layout, true);
    if (FoundClass found = search_class(path, grouping, options); !found.is_project) {
      ListingMaker maker(options, false);
      maker.add(std::move(found));
      return std::move(maker).finish(false);
    }
  }
  return {.entries = {single_entry(path, options, History::branches)}};
}

bool is_one_submission(const std::filesystem::path& path) {
  return names_a_folder(path) ? Repository::exists_at(path)
                              : !is_compressed_folder(file_on_disk(path, path.filename()));
}

std::string name_of_path(const std::filesystem::path& path) {
  const std::filesystem::path full = std::filesystem::absolute(path).lexically_normal();
  return (full.has_filename() ? full : full.parent_path()).filename();
}

Entry single_entry(const std::filesystem::path& path, const ReadOptions& options, History history) {
  names_a_folder(path);  // Fails now rather than after the class has been read.
  return {.name = name_of_path(path), .location = path, .read = [path, &options, history](const VersionVisitor& visit) {
            read_path(path, options, history, visit);
          }};
}

}  // namespace twinprint
