#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "core/source/borrowed/borrowing.hpp"

namespace twinprint {

/// The marker files of one tree. A marker, such as pyvenv.cfg, shows that certain entries near it are a tool's.
class Markers {
 public:
  /// If the file is a marker that tells something new, gives the folder within which it does, with its last '/'.
  std::optional<std::string_view> note(std::string_view path);

  /// Whether a marker claims this very file or folder. The order in which the markers were noted does not matter.
  std::optional<Borrowing> claim_on(std::string_view path) const;

 private:
  /// By folder and rule: the marker's path from that folder.
  std::map<std::string, std::map<std::size_t, std::string>, std::less<>> m_found;
};

}  // namespace twinprint
