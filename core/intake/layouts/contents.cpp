#include "core/intake/layouts/contents.hpp"

#include <algorithm>
#include <map>

#include "core/intake/layouts/name_form.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// So many entries are enough to judge a folder by.
constexpr std::size_t k_sampled_entries = 12;

/// Also from the few folders below, as in "src/Main.java".
void add_source_names(const Place& place, const FolderEntry& folder, const ReadOptions& options, int levels_left,
                      std::set<std::string>& names) {
  const std::optional<Place> inner = place.enter(folder, options.limits);
  if (!inner) {
    return;
  }
  const bool has_few_folders = std::ranges::count_if(inner->entries, is_folder) <= 3;
  for (const FolderEntry& entry : inner->entries) {
    if (is_folder(entry) && has_few_folders && levels_left > 0) {
      add_source_names(*inner, entry, options, levels_left - 1, names);
    } else if (!is_folder(entry) && may_hold_source(entry, options)) {
      names.insert(lower_case(entry.name));
    }
  }
}

bool are_alike(const Place& place, const std::vector<FolderEntry>& entries, const ReadOptions& options) {
  static const NameForm in_every_package(R"(__init__\.py|index\.\w+|mod\.rs|package-info\.java|[^.]+)");
  const std::size_t sampled = std::min(entries.size(), k_sampled_entries);
  std::size_t wholes = 0;
  std::map<std::string, std::size_t> holders;
  for (const FolderEntry& entry : std::span(entries).first(sampled)) {
    if (!is_folder(entry) || place.root->is_repository(place.source_of(entry.name))) {
      wholes += holds_files(entry) ? 1 : 0;
      continue;
    }
    std::set<std::string> names;
    add_source_names(place, entry, options, 3, names);
    std::ranges::for_each(names, [&](const std::string& name) { ++holders[name]; });
  }
  std::size_t most = 0;
  for (const auto& [name, count] : holders) {
    most = count > most && !in_every_package.fits(name) ? count : most;
  }
  return wholes + most > 1 && 2 * (wholes + most) > sampled;
}

/// "tutorial3" for "ann_tutorial3".
std::string telling_end(const std::string& stem) {
  for (std::size_t at = stem.size(); at > 1; --at) {
    if (!is_ascii_letter_or_digit(stem[at - 1]) && is_ascii_byte(stem[at - 1]) &&
        level_name(stem.substr(at)) == LevelName::word) {
      return lower_case(stem.substr(at));
    }
  }
  return lower_case(stem);
}

}  // namespace

Contents contents_of(const Place& place, const std::vector<FolderEntry>& entries, const ReadOptions& options) {
  static const NameForm login(R"([a-z]{1,8}[-_]?\d{2,}[a-z]?|[^@]+@[^@]+)");
  static const NameForm numbered(R"([\d\W_]+)");
  static const NameForm full_name(R"(\p{L}[\p{L}\p{M}'-]+,? [\p{L}\p{M}].*)");
  Contents contents;
  for (const FolderEntry& entry : entries) {
    contents.names.insert(lower_case(stem_of(entry)));
  }
  const auto count = [&](const auto& test) { return 2 * std::ranges::count_if(contents.names, test); };
  const std::ptrdiff_t size = std::ssize(contents.names);
  contents.are_folders = 2 * std::ranges::count_if(entries, holds_files) > std::ssize(entries);
  contents.are_parts = count(names_a_part) >= size;
  contents.are_logins = count([](const std::string& name) { return login.fits(name); }) > size;
  contents.are_full_names = count([](const std::string& name) { return full_name.fits(name); }) > size;
  contents.are_numbered = count([](const std::string& name) { return numbered.fits(name); }) > size;
  contents.are_alike = contents.are_folders && !contents.are_parts && are_alike(place, entries, options);
  return contents;
}

bool names_a_part(std::string_view name) {
  static const NameForm form(
      R"((.*[\W_])?(part|task|ex|exercise|problem|prob|question|lab|hw|homework|assignment|project|proj|week|day|step)"
      R"(|stage|phase|level|chapter|milestone|test|case|example|version|ver|rev|attempt|try|sub|draft|aufgabe|oef))"
      R"([\W_]?(\d+[a-z]?|[a-e]))"
      R"(|(.*[\W_])?[qv]\d\d?[a-z]?|[aefpt]0?\d[a-z]?)"
      R"(|(.*[\W_])?(main|src|makefile|app|libs?|include|tests?|utils?|helpers?|common|core|docs?|data|bin|build|out|old|new|final)"
      R"(|backup|copy|client|server|frontend|backend|models?|views?|controllers?|solution|starter|readme))");
  return form.fits(name);
}

LevelName level_name(std::string_view name) {
  static const NameForm word(
      R"((.*[\W_])?(section|cohort|semester|recitation|tutorial)([\W_]*(\d+\w?|\w\d*)|[\W_]+\p{L}+)?)"
      R"(|(sec|sect|class|term|year|period)([\W_]*\d+\w?|[\W_]+\w\d*))"
      R"(|(.*[\W_])?(submissions|hand-?ins|students|(mon|tues|wednes|thurs|fri)day))"
      R"(|(.*[\W_])?((fall|spring|summer|autumn|winter|wise|sose)[\W_]*(20)?\d\d([\W_]\d{2,4})?)"
      R"(|(20)?\d\d[\W_]*(fall|spring|summer|autumn|winter)))");
  static const NameForm year(
      R"((\p{L}{1,2}[\W_]?)?20[1-4]\d([\W_](20)?\d\d?|[\W_]?\p{L}{1,2}\d?)?|(fa|sp|su|ws|ss)[12]\d)");
  if (word.fits(name)) {
    return LevelName::word;
  }
  return year.fits(name) ? LevelName::year : LevelName::none;
}

std::vector<LevelName> level_names(const std::vector<FolderEntry>& entries) {
  std::vector<LevelName> names(entries.size());
  std::ranges::transform(entries, names.begin(), [](const FolderEntry& entry) { return level_name(stem_of(entry)); });
  if (2 * std::ranges::count(names, LevelName::none) > std::ssize(names)) {
    std::ranges::replace(names, LevelName::year, LevelName::none);
  }
  return names;
}

std::set<std::string> named_like_students(const std::vector<FolderEntry>& entries) {
  std::map<std::string, std::set<std::string>> by_end;
  std::size_t levels = 0;
  std::size_t others = 0;
  for (const FolderEntry& entry : entries) {
    if (const std::string stem = stem_of(entry); level_name(stem) != LevelName::none) {
      by_end[telling_end(stem)].insert(stem);
      ++levels;
    } else if (!names_a_part(stem)) {
      ++others;
    }
  }
  std::set<std::string> names;
  for (const FolderEntry& entry : entries) {
    if (others > levels || (levels > 1 && by_end[telling_end(stem_of(entry))].size() > 1)) {
      names.insert(entry.name);
    }
  }
  return names;
}

bool is_listing_page(const FolderEntry& entry) {
  return entry.kind == FolderEntry::Kind::file && lower_case(entry.name) == "index.html";
}

bool has_page_beside_folders(const Place& place, const ReadOptions& options) {
  return std::ranges::any_of(place.entries, is_listing_page) && std::ranges::any_of(place.entries, holds_files) &&
         std::ranges::all_of(place.entries, [&](const FolderEntry& entry) {
           return holds_files(entry) || is_listing_page(entry) || !may_hold_source(entry, options);
         });
}

}  // namespace twinprint
