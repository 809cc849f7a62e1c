#include "core/git/layout.hpp"

#include <string>

#include "core/source/folder.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// Without its last line end. Empty if it is absent or no small, regular file.
std::string read_small_file(const std::filesystem::path& file) try {
  constexpr std::uint64_t most_bytes = 1U << 20U;
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(file, ignored)) {
    return "";
  }
  std::string text = file_on_disk(file, "").load(most_bytes).value_or("");
  text.erase(text.find_last_not_of("\r\n") + 1);
  return text;
} catch (const Error&) {
  return "";
}

bool is_git_folder(const std::filesystem::path& folder) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(folder / "HEAD", ignored) &&
         std::filesystem::is_directory(common_folder(folder) / "objects", ignored);
}

}  // namespace

std::optional<std::filesystem::path> find_git_folder(const std::filesystem::path& path) {
  constexpr std::string_view pointer_prefix = "gitdir: ";
  std::filesystem::path inner = path / ".git";
  if (is_git_folder(inner)) {
    return inner;
  }
  if (const std::string pointer = read_small_file(inner); pointer.starts_with(pointer_prefix)) {
    if (std::filesystem::path target = path / pointer.substr(pointer_prefix.size()); is_git_folder(target)) {
      return target;
    }
  }
  return is_git_folder(path) ? std::optional(path) : std::nullopt;
}

std::filesystem::path common_folder(const std::filesystem::path& git_folder) {
  const std::string common = read_small_file(git_folder / "commondir");
  return common.empty() ? git_folder : git_folder / common;
}

RepositoryFormat repository_format(const std::filesystem::path& git_folder) {
  std::string config = lower_case(read_small_file(common_folder(git_folder) / "config"));
  std::erase_if(config, [](char character) { return character == ' ' || character == '\t' || character == '"'; });
  const auto has_line = [&](std::string_view line) { return config.find(line) != std::string::npos; };
  return {.sha256 = has_line("\nobjectformat=sha256"), .reftable = has_line("\nrefstorage=reftable")};
}

}  // namespace twinprint
