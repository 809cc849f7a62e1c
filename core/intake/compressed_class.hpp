#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "core/intake/class_folder.hpp"

namespace twinprint {

/// A compressed folder of many submissions, as course platforms hand them out. Only its names are read now. Throws
/// Error if it is damaged, or past `limits`, which are for one that may yet turn out to be a student's.
std::shared_ptr<const ClassFolder> open_compressed_class(const std::filesystem::path& file,
                                                         const std::optional<Limits>& limits);

}  // namespace twinprint
