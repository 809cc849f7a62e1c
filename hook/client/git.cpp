#include "hook/client/git.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "hook/client/child.hpp"

namespace twinprint::client {
namespace {

constexpr std::size_t k_sha256_digits = 64;
/// Keeps the notice short after a force-push of a long history. Older commits then count as still reached.
constexpr const char* k_lost_commits_limit = "--max-count=10000";
constexpr const char* k_listing_format = "--batch-check=%(objectname) %(objecttype) %(objectsize) %(rest)";

std::optional<std::string> run_git(std::vector<std::string> arguments, std::string_view input, Deadline deadline) {
  arguments.insert(arguments.begin(), {"git", "--no-replace-objects"});
  return run_child(std::move(arguments), input, deadline);
}

bool is_zero(std::string_view id) { return id.find_first_not_of('0') == std::string_view::npos; }

std::string id_lines(const std::vector<Update>& updates, std::string Update::* side) {
  std::string lines;
  for (const Update& update : updates) {
    if (!is_zero(update.*side)) {
      lines += update.*side + "\n";
    }
  }
  return lines;
}

void peel_tags(std::vector<Update>& updates, Deadline deadline) {
  std::vector<std::string*> ids;
  std::string questions;
  for (Update& update : updates) {
    for (std::string* id : {&update.old_id, &update.new_id}) {
      if (!update.ref.starts_with("refs/heads/") && !is_zero(*id)) {
        ids.push_back(id);
        questions += *id + "^{commit}\n";
      }
    }
  }
  if (ids.empty()) {
    return;
  }
  const std::string output = run_git({"cat-file", "--batch-check=%(objectname)"}, questions, deadline).value_or("");
  const std::vector<std::string_view> answers = split(output, '\n');
  if (answers.size() != ids.size()) {
    return;
  }
  for (std::size_t index = 0; index < ids.size(); ++index) {
    const std::size_t digits = ids[index]->size();
    *ids[index] = answers[index].size() == digits ? std::string(answers[index]) : std::string(digits, '0');
  }
}

/// Notebooks, documents and archives may be far larger than the code in them. An ending counts anywhere in the name, as
/// in "work.zip.1". Only the daemon can tell what a file without one is.
bool may_hold_code(std::string_view listed) {
  constexpr std::array k_endings{".ipynb", ".doc", ".odt", ".rtf",  ".mlx", ".mlapp", ".zip", ".jar", ".tar",
                                 ".gz",    ".tgz", ".bz2", ".tbz2", ".xz",  ".txz",   ".zst", ".7z",  ".rar"};
  const std::string name(listed.substr(listed.rfind('/') + 1));
  return name.find('.') == std::string::npos || std::ranges::any_of(k_endings, [&](const char* known) {
           return ::strcasestr(name.c_str(), known) != nullptr;
         });
}

/// Picks from lines of "ID TYPE SIZE PATH": commits and trees first, then files from the smallest up.
std::string ids_within_limits(std::string_view listing, const Options& options) {
  constexpr std::uint64_t k_framing_bytes = 100;  // Around each object.
  struct Object {
    bool is_file;
    std::uint64_t size;
    std::string_view id;
  };
  std::vector<Object> objects;
  for (const std::string_view line : split(listing, '\n')) {
    const std::vector<std::string_view> words = split(line, ' ');
    if (words.size() < 3) {
      continue;
    }
    const Object object{.is_file = words[1] == "blob", .size = to_number(words[2]).value_or(0), .id = words[0]};
    if (!object.is_file || object.size <= options.file_bytes || may_hold_code(line)) {
      objects.push_back(object);
    }
  }
  std::ranges::sort(objects, {}, [](const Object& object) { return object.is_file ? object.size + 1 : 0; });

  std::string ids;
  std::uint64_t room = options.body_bytes - options.body_bytes / 16;  // The rest is for the notice's head.
  for (const Object& object : objects) {
    if (object.size + k_framing_bytes <= room) {
      room -= object.size + k_framing_bytes;
      ids.append(object.id).append("\n");
    }
  }
  return ids;
}

}  // namespace

std::vector<Update> read_updates(std::string_view input, Deadline deadline) {
  std::vector<Update> updates;
  for (const std::string_view line : split(input, '\n')) {
    if (const std::vector<std::string_view> words = split(line, ' '); words.size() == 3) {
      updates.push_back({std::string(words[0]), std::string(words[1]), std::string(words[2])});
    }
  }
  peel_tags(updates, deadline);
  std::erase_if(updates, [](const Update& update) { return is_zero(update.old_id) && is_zero(update.new_id); });
  return updates;
}

bool uses_sha256(const std::vector<Update>& updates) {
  return !updates.empty() && updates.front().new_id.size() == k_sha256_digits;
}

std::optional<std::string> gather_objects(const std::vector<Update>& updates, const Options& options,
                                          Deadline deadline) {
  const std::string commits = id_lines(updates, &Update::new_id);
  if (commits.empty()) {
    return "";
  }
  const auto ids = run_git({"rev-list", "--objects", "--no-walk", "--stdin"}, commits, deadline);
  const auto listing = ids ? run_git({"cat-file", k_listing_format, "--buffer"}, *ids, deadline) : std::nullopt;
  return listing ? run_git({"cat-file", "--batch", "--buffer"}, ids_within_limits(*listing, options), deadline)
                 : std::nullopt;
}

std::string lost_commits(const std::vector<Update>& updates, Deadline deadline) {
  const std::string commits = id_lines(updates, &Update::old_id);
  if (commits.empty()) {
    return "";
  }
  return run_git({"rev-list", k_lost_commits_limit, "--stdin", "--not", "--all"}, commits, deadline).value_or("");
}

}  // namespace twinprint::client
