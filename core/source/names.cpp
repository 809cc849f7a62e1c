#include "core/source/names.hpp"

#include "core/util/text.hpp"

namespace twinprint {

std::string_view base_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::vector<std::string_view> path_parts(std::string_view path) { return split_at(path, '/'); }

std::string join_path(std::string_view folder, std::string_view name) {
  std::string path(folder);
  if (!folder.empty() && !name.empty()) {
    path += '/';
  }
  return path.append(name);
}

}  // namespace twinprint
