#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/git/object_source.hpp"
#include "core/source/gate.hpp"
#include "core/util/clock.hpp"

// libgit2 1.5 parses only SHA-1 objects, so the few fields that matter are read here, for both hashes alike.

namespace twinprint {

constexpr std::size_t k_sha1_digits = 40;
constexpr std::size_t k_sha256_digits = 64;

/// Whether it is a full id of either hash, in lower case.
bool is_object_id(std::string_view text);

std::optional<ObjectType> object_type_named(std::string_view name);

/// The content of a commit, tree or tag. Throws Error if it is absent, of another type or absurdly large.
std::string read_object(const ObjectSource& objects, std::string_view id, ObjectType type);

struct CommitFields {
  std::string tree;
  std::vector<std::string> parents;
  std::optional<Timestamp> date;
};

/// Throws Error as read_object() does.
CommitFields read_commit_fields(const ObjectSource& objects, std::string_view id);

/// What an annotated tag points at. Throws Error as read_object() does.
std::string read_tag_target(const ObjectSource& objects, std::string_view id);

struct TreeEntry {
  enum class Kind { file, folder, link, submodule };

  Kind kind = Kind::file;
  std::string_view name;
  std::string id;
};

/// Takes the first entry off a tree's content, whose ids have `id_digits` digits. Throws Error if it is malformed.
TreeEntry take_tree_entry(std::string_view& rest, std::size_t id_digits);

/// Passes a tree through the gate, shallow files first. Subtrees that were seen before come last, so that a few
/// objects that name a million paths cannot crowd out other files. Throws Error only if the root cannot be read.
/// False if an object that the gate wanted is absent.
bool walk_tree(const ObjectSource& objects, const std::string& root, Gate& gate);

}  // namespace twinprint
