#include "core/source/clutter.hpp"

#include "core/source/borrowed/name_list.hpp"
#include "core/util/text.hpp"

namespace twinprint {

std::optional<std::string_view> clutter_named(std::string_view lower_name, bool is_folder) {
  if (is_listed(is_folder ? ".git .hg .svn" : ".git", lower_name)) {
    return "version control";
  }
  if (is_folder &&
      is_listed("__macosx .idea .vscode .vs .settings .metadata .history .ipynb_checkpoints", lower_name)) {
    return "an editor's or system's folder";
  }
  if (!is_folder && is_listed("._* .ds_store thumbs.db desktop.ini", lower_name)) {
    return "an editor's or system's file";
  }
  return std::nullopt;
}

bool is_clutter(std::string_view name) {
  const std::string lower_name = lower_case(name);
  return name.starts_with('.') || clutter_named(lower_name, true) || clutter_named(lower_name, false);
}

}  // namespace twinprint
