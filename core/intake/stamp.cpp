#include "core/intake/stamp.hpp"

#include <cstdint>
#include <system_error>

#include <fmt/format.h>
#include <sys/stat.h>

#include "core/git/layout.hpp"
#include "core/util/hash.hpp"

namespace twinprint {
namespace {

class Stamper {
 public:
  void add_file(const std::filesystem::path& path) {
    struct stat status{};
    if (::stat(path.c_str(), &status) != 0) {
      return;
    }
    std::uint64_t hash = hash_bytes(path.native());
    for (const auto field :
         {static_cast<long>(status.st_ino), status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec}) {
      hash = hash_append(hash, static_cast<std::uint64_t>(field));
    }
    // A sum does not depend on the order in which a folder is listed.
    m_sum += hash;
  }

  void add_refs(const std::filesystem::path& git_folder) {
    const std::filesystem::path common = common_folder(git_folder);
    add_file(git_folder / "HEAD");
    add_file(common / "packed-refs");
    add_folder(common / "refs");
  }

  void add_content(const std::filesystem::path& folder) {
    const std::optional<std::filesystem::path> git_folder = find_git_folder(folder);
    if (git_folder) {
      add_refs(*git_folder);
    }
    if (git_folder != folder) {
      add_folder(folder);
    }
  }

  std::string finish() const { return m_sum == 0 ? "" : std::to_string(m_sum); }

 private:
  void add_folder(const std::filesystem::path& folder) {
    std::error_code failure;
    std::error_code ignored;
    for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
         entry.increment(failure)) {
      if (entry->is_symlink(ignored) || !entry->is_directory(ignored)) {
        add_file(entry->path());
      } else {
        add_content(entry->path());
      }
    }
  }

  std::uint64_t m_sum = 0;
};

}  // namespace

std::string refs_stamp(const std::filesystem::path& repository) {
  Stamper stamper;
  if (const std::optional<std::filesystem::path> git_folder = find_git_folder(repository)) {
    stamper.add_refs(*git_folder);
  }
  return stamper.finish();
}

std::string content_stamp(const std::filesystem::path& path) {
  Stamper stamper;
  stamper.add_file(path);
  stamper.add_content(path);
  return stamper.finish();
}

std::string options_stamp(const ReadOptions& options) {
  std::uint64_t hash = hash_bytes(fmt::format("{}\n{}\n{}\n{}", options.language, fmt::join(options.include, "\t"),
                                              fmt::join(options.exclude, "\t"), fmt::join(options.only, "\t")));
  for (const LimitSpec& limit : limit_specs()) {
    hash = hash_append(hash, options.limits.*limit.member);
  }
  return std::to_string(hash) + options.folder;
}

}  // namespace twinprint
