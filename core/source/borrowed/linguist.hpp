#pragma once

#include <string_view>

namespace twinprint {

/// The text of GitHub Linguist's vendor.yml, which cmake/Linguist.cmake builds in.
std::string_view linguist_vendor_list();

/// Whether that list has the path, leaving aside the folders under a source root. It also has names that students
/// choose, such as effects.js, so this alone is no reason to leave a file out. Slow beside the other rules.
bool linguist_lists(std::string_view path);

}  // namespace twinprint
