#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace twinprint {

enum class ObjectType { commit, tree, blob, tag };

struct ObjectHeader {
  ObjectType type = ObjectType::blob;
  std::uint64_t size = 0;
};

/// Where a Repository's objects are. Ids are lower-case hex.
class ObjectSource {
 public:
  virtual ~ObjectSource() = default;

  /// None if the object is absent. Throws Error if it is damaged.
  virtual std::optional<ObjectHeader> header(std::string_view id) const = 0;

  /// The content of an object that has a header. Throws Error if it is damaged.
  virtual std::string content(std::string_view id) const = 0;
};

/// Reads object folders and their alternates with libgit2. Throws Error if one cannot be read.
std::unique_ptr<ObjectSource> objects_on_disk(const std::filesystem::path& main_folder,
                                              std::span<const std::filesystem::path> extra_folders);

/// See Repository::from_sent_objects().
std::unique_ptr<ObjectSource> objects_in_stream(std::string stream);

}  // namespace twinprint
