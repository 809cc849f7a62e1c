#include "core/report/names_in_notes.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// What stands before and after the list in each note of core/intake that has one.
constexpr auto k_around_lists = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"compared with everybody: ", "."},
    {"of the same name, and compared: ", ". If they are one"},
    {"taken for one student: ", ". If they are namesakes"},
    {"a submission of its own: ", ". Rename any"},
    {"compared as another student's: ", ". If that is the same work"},
    {"Only one submission was found, ", ". Give the folder"},
    {"': ", ". Check the layout."},
    {"download: ", ". Check the layout."},
    {"export: ", ". Check the layout."},
    {": ", " holds the folders or files of several students"},
    {": ", " hold the folders or files of several students"},
    {": ", " may hold several students"},
    {": ", " look like the files of one student"},
    {": ", " look like attempts of one student"},
    {": ", " look like one student's work"},
});

/// The list is as first_few() writes it.
std::string list_with_aliases(std::string_view list, const std::function<std::string(const std::string&)>& alias_of) {
  const std::size_t more = list.ends_with(" more") ? std::min(list.rfind(" and "), list.size()) : list.size();
  std::vector<std::string> aliases;
  for (const std::string_view name : split_at(list.substr(0, more), ',')) {
    aliases.push_back(alias_of(std::string(name.substr(name.starts_with(' ') ? 1 : 0))));
  }
  // The order of the real names would give them away.
  std::ranges::sort(aliases);
  return fmt::format("{}{}", fmt::join(aliases, ", "), list.substr(more));
}

}  // namespace

std::string note_with_aliases(std::string_view note, const NameFilter& filter,
                              const std::function<std::string(const std::string&)>& alias_of) {
  for (const auto& [before, after] : k_around_lists) {
    const std::size_t at = note.find(before);
    const std::size_t end = note.rfind(after);
    if (at != std::string_view::npos && end != std::string_view::npos && at + before.size() < end) {
      const std::size_t begin = at + before.size();
      return filter.apply(note.substr(0, begin)) + list_with_aliases(note.substr(begin, end - begin), alias_of) +
             filter.apply(note.substr(end));
    }
  }
  return filter.apply(note);
}

}  // namespace twinprint
