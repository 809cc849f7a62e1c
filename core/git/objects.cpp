#include "core/git/objects.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <sys/stat.h>

#include "core/util/error.hpp"
#include "core/util/hash.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// In the order of ObjectType.
constexpr auto k_object_type_names = std::to_array<std::string_view>({"commit", "tree", "blob", "tag"});

/// For commits, trees and tags. A tree of this size lists some 400,000 files.
constexpr std::uint64_t k_largest_structure_bytes = 16U << 20U;

/// The values of the header lines of a commit or tag that start with `key`.
std::vector<std::string_view> header_values(std::string_view content, std::string_view key) {
  std::vector<std::string_view> values;
  while (!content.empty() && content.front() != '\n') {
    const std::string_view line = take_until(content, '\n');
    if (line.starts_with(key) && line.substr(key.size()).starts_with(' ')) {
      values.push_back(line.substr(key.size() + 1));
    }
  }
  return values;
}

/// Git takes ids in either case.
std::string first_id(std::string_view content, std::string_view key, std::string_view owner) {
  const std::vector<std::string_view> values = header_values(content, key);
  std::string id = values.empty() ? "" : lower_case(values.front());
  if (!is_object_id(id)) {
    throw Error("the Git object {} names no {}. Run `git fsck` in the repository.", owner, key);
  }
  return id;
}

/// From "NAME <MAIL> SECONDS ZONE".
std::optional<Timestamp> signature_date(std::string_view signature) {
  constexpr std::int64_t end_of_year_9999 = 253'402'300'799;
  const std::size_t mail_end = signature.rfind("> ");
  if (mail_end == std::string_view::npos) {
    return std::nullopt;
  }
  const std::string_view digits = signature.substr(mail_end + 2);
  std::int64_t seconds = -1;
  std::from_chars(digits.data(), digits.data() + digits.size(), seconds);
  if (seconds < 0 || seconds > end_of_year_9999) {
    return std::nullopt;
  }
  return Timestamp(std::chrono::seconds(seconds));
}

/// As Git does, this takes any mode that it does not know for a submodule.
TreeEntry::Kind kind_of_mode(unsigned mode) {
  if (S_ISREG(mode)) {
    return TreeEntry::Kind::file;
  }
  if (S_ISDIR(mode)) {
    return TreeEntry::Kind::folder;
  }
  return S_ISLNK(mode) ? TreeEntry::Kind::link : TreeEntry::Kind::submodule;
}

}  // namespace

bool is_object_id(std::string_view text) {
  return (text.size() == k_sha1_digits || text.size() == k_sha256_digits) &&
         text.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

std::optional<ObjectType> object_type_named(std::string_view name) {
  const auto* const found = std::ranges::find(k_object_type_names, name);
  if (found == k_object_type_names.end()) {
    return std::nullopt;
  }
  return static_cast<ObjectType>(found - k_object_type_names.begin());
}

std::string read_object(const ObjectSource& objects, std::string_view id, ObjectType type) {
  const std::string_view type_name = k_object_type_names.at(static_cast<std::size_t>(type));
  const std::optional<ObjectHeader> header = objects.header(id);
  if (!header || header->type != type) {
    throw Error("the Git {} {} is absent. Fetch or send the commit in full.", type_name, id);
  }
  if (header->size > k_largest_structure_bytes) {
    throw Error("the Git {} {} has over {} bytes. Commit the work again in a usual form.", type_name, id,
                k_largest_structure_bytes);
  }
  return objects.content(id);
}

CommitFields read_commit_fields(const ObjectSource& objects, std::string_view id) {
  const std::string content = read_object(objects, id, ObjectType::commit);
  CommitFields fields{.tree = first_id(content, "tree", id)};
  for (const std::string_view parent : header_values(content, "parent")) {
    fields.parents.push_back(lower_case(parent));
  }
  if (const std::vector<std::string_view> committers = header_values(content, "committer"); !committers.empty()) {
    fields.date = signature_date(committers.front());
  }
  return fields;
}

std::string read_tag_target(const ObjectSource& objects, std::string_view id) {
  return first_id(read_object(objects, id, ObjectType::tag), "object", id);
}

TreeEntry take_tree_entry(std::string_view& rest, std::size_t id_digits) {
  constexpr int octal = 8;
  const std::size_t id_bytes = id_digits / 2;
  unsigned mode = 0;
  const auto [mode_end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), mode, octal);
  const auto space = static_cast<std::size_t>(mode_end - rest.data());
  const std::size_t name_end = rest.find('\0');
  if (error != std::errc() || name_end == std::string_view::npos || rest[space] != ' ' || name_end == space + 1 ||
      rest.size() - name_end <= id_bytes) {
    throw Error("its Git tree is malformed. Run `git fsck` in the repository.");
  }
  TreeEntry entry{.kind = kind_of_mode(mode),
                  .name = rest.substr(space + 1, name_end - space - 1),
                  .id = to_hex(rest.substr(name_end + 1, id_bytes))};
  rest.remove_prefix(name_end + 1 + id_bytes);
  return entry;
}

}  // namespace twinprint
