#include <fcntl.h>
#include <git2.h>
#include <unistd.h>

#include "core/git/libgit2.hpp"
#include "core/git/object_source.hpp"
#include "core/git/objects.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"
#include "core/util/file.hpp"

namespace twinprint {
namespace {

/// libgit2 would take a folder that it cannot read, and later call its objects absent.
void require_readable(const std::filesystem::path& folder) {
  if (::faccessat(AT_FDCWD, folder.c_str(), R_OK | X_OK, AT_EACCESS) != 0) {
    throw Error("cannot read the Git objects in {}: {}. Run as a user who may read them.", folder.string(),
                system_error_text());
  }
}

/// libgit2 would cut a SHA-256 id short without a word.
std::optional<git_oid> sha1_id(std::string_view id) {
  git_oid oid;
  if (id.size() != k_sha1_digits || git_oid_fromstrn(&oid, id.data(), id.size()) != 0) {
    return std::nullopt;
  }
  return oid;
}

/// The object database alone: it needs no config, and so works whatever extensions the repository declares.
class DiskObjects final : public ObjectSource {
 public:
  DiskObjects(const std::filesystem::path& main_folder, std::span<const std::filesystem::path> extra_folders) {
    start_libgit2();
    require_readable(main_folder);
    git_odb* database = nullptr;
    check_libgit2(git_odb_open(&database, main_folder.c_str()), main_folder.native());
    m_database.reset(database);
    for (const std::filesystem::path& folder : extra_folders) {
      require_readable(folder);
      check_libgit2(git_odb_add_disk_alternate(database, folder.c_str()), folder.native());
    }
  }

  std::optional<ObjectHeader> header(std::string_view id) const override {
    const std::optional<git_oid> oid = sha1_id(id);
    std::size_t size = 0;
    git_object_t type = GIT_OBJECT_INVALID;
    const int status = oid ? git_odb_read_header(&size, &type, m_database.get(), &*oid) : GIT_ENOTFOUND;
    if (status == GIT_ENOTFOUND) {
      return std::nullopt;
    }
    check_libgit2(status, id);
    const std::optional<ObjectType> known = object_type_named(git_object_type2string(type));
    return known ? std::optional(ObjectHeader{.type = *known, .size = size}) : std::nullopt;
  }

  std::string content(std::string_view id) const override {
    const git_oid oid = sha1_id(id).value();
    git_odb_object* found = nullptr;
    check_libgit2(git_odb_read(&found, m_database.get(), &oid), id);
    const CHandle<git_odb_object, git_odb_object_free> object(found);
    return {static_cast<const char*>(git_odb_object_data(found)), git_odb_object_size(found)};
  }

 private:
  CHandle<git_odb, git_odb_free> m_database;
};

}  // namespace

std::unique_ptr<ObjectSource> objects_on_disk(const std::filesystem::path& main_folder,
                                              std::span<const std::filesystem::path> extra_folders) {
  return std::make_unique<DiskObjects>(main_folder, extra_folders);
}

}  // namespace twinprint
