#pragma once

#include <string_view>

namespace twinprint {

/// Whether a file shows a sign of being borrowed that is too weak to leave it out: a licence, a copyright or a remark
/// such as "generated" or "downloaded from" at its top, a path that Linguist lists, or a library folder.
bool hints_at_borrowing(std::string_view path, std::string_view text);

/// Whether it lies in a folder such as lib/ or external/ that is not under a source root.
bool lies_in_library_folder(std::string_view path);

}  // namespace twinprint
