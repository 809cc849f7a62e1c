#include "core/source/borrowed/name_list.hpp"

#include "core/source/names.hpp"
#include "core/util/text.hpp"

namespace twinprint {

bool is_listed(std::string_view names, std::string_view name) {
  while (!names.empty()) {
    const std::string_view listed = take_until(names, ' ');
    const std::size_t star = listed.find('*');
    if (star == std::string_view::npos ? listed == name
                                       : name.size() + 1 >= listed.size() && name.starts_with(listed.substr(0, star)) &&
                                             name.ends_with(listed.substr(star + 1))) {
      return true;
    }
  }
  return false;
}

std::optional<std::string_view> folder_before(std::string_view path, std::string_view ending) {
  while (true) {
    const std::string_view name = base_name(path);
    const std::string_view names = base_name(ending);
    if (!is_listed(names, name)) {
      return std::nullopt;
    }
    path.remove_suffix(name.size());
    if (names.size() == ending.size()) {
      return path;
    }
    if (path.empty()) {
      return std::nullopt;
    }
    path.remove_suffix(1);
    ending.remove_suffix(names.size() + 1);
  }
}

bool is_source_root(std::string_view lower_name) { return is_listed("src java kotlin scala com org edu", lower_name); }

std::string without_packages(std::string_view path) {
  for (std::string_view rest = path; rest.find('/') != std::string_view::npos;) {
    if (is_source_root(lower_case(take_until(rest, '/')))) {
      return std::string(path.substr(0, path.size() - rest.size())).append(base_name(path));
    }
  }
  return std::string(path);
}

}  // namespace twinprint
