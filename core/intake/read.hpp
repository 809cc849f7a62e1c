#pragma once

#include <filesystem>
#include <functional>
#include <string_view>

#include "core/git/repository.hpp"
#include "core/model/snapshot.hpp"
#include "core/source/gate.hpp"
#include "core/source/raw_tree.hpp"
#include "core/source/read_options.hpp"

namespace twinprint {

/// A gate that lets through what could be source in a known language. `options` must outlive it.
Gate make_gate(const ReadOptions& options);

/// The files of a commit. Throws Error if the commit or its root tree is absent; other trouble becomes Skipped.
RawTree read_commit(const Repository& repository, std::string_view commit, const ReadOptions& options);

/// False for a file. Throws Error if the path does not exist.
bool names_a_folder(const std::filesystem::path& path);

/// Which commits of a repository are read.
enum class History {
  head,
  all,       ///< For starter code: every commit of every branch and tag. ReadOptions::only does not narrow it.
  branches,  ///< The tip of each local and remote-tracking branch, and then HEAD.
};

/// Gets one version at a time, so that a long history is never in memory at once.
using VersionVisitor = std::function<void(RawTree tree, Origin origin)>;

/// Reads a folder, Git repository, compressed folder or single file as one submission, and visits at least one version,
/// oldest first. A work tree with new or changed source files is one more version, after its commits. Throws Error if
/// the path does not exist; other trouble becomes Skipped.
void read_path(const std::filesystem::path& path, const ReadOptions& options, History history,
               const VersionVisitor& visit);

}  // namespace twinprint
