#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/intake/layouts/layout.hpp"

namespace twinprint {

/// A Place as one layout sees it.
struct Labelling {
  const Layout* layout = nullptr;
  std::vector<Label> labels;
  std::vector<FolderEntry> strays;  ///< Entries in which nothing fits. Those further down are named by their paths.
  bool has_index = false;
  bool records_are_read = true;

  std::size_t count_students() const;
  /// Whether more fits than is left over, of what could be somebody's code.
  bool fits_most(const ReadOptions& options) const;
};

/// The same for all labels of one student or team, in any download of the assignment.
std::string owner_key(const Label& label);

Labelling label_entries(const Place& place, const Layout& layout, const ReadOptions& options);

/// The labelling by the platform whose download this is, if any.
std::optional<Labelling> recognise_platform(const Place& place, const ReadOptions& options);

}  // namespace twinprint
