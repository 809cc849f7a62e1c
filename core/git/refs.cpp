#include <algorithm>

#include <git2.h>

#include "core/git/layout.hpp"
#include "core/git/libgit2.hpp"
#include "core/git/ref_names.hpp"
#include "core/git/repository.hpp"
#include "core/util/c_handle.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

using RefStore = CHandle<git_repository, git_repository_free>;
using Reference = CHandle<git_reference, git_reference_free>;

/// Opened as bare, which checks neither the owner nor the extensions in the config.
RefStore open_ref_store(const std::filesystem::path& git_folder) {
  if (repository_format(git_folder).reftable) {
    throw Error(
        "{} keeps its refs in a reftable, which this libgit2 cannot read. Run `git refs migrate --ref-format=files` "
        "in it, or read a clone.",
        git_folder.string());
  }
  git_repository* repository = nullptr;
  check_libgit2(git_repository_open_bare(&repository, git_folder.c_str()), git_folder.native());
  return RefStore(repository);
}

GitRef direct_ref(const git_reference* reference) {
  return {.name = git_reference_name(reference), .id = git_oid_tostr_s(git_reference_target(reference))};
}

}  // namespace

std::vector<GitRef> Repository::refs() const {
  std::vector<GitRef> refs;
  if (m_git_folder.empty()) {
    return refs;
  }
  const RefStore store = open_ref_store(m_git_folder);
  git_reference_iterator* started = nullptr;
  check_libgit2(git_reference_iterator_new(&started, store.get()), "the refs");
  const CHandle<git_reference_iterator, git_reference_iterator_free> iterator(started);
  while (true) {
    git_reference* next = nullptr;
    const int status = git_reference_next(&next, iterator.get());
    if (status == GIT_ITEROVER) {
      break;
    }
    check_libgit2(status, "the refs");
    if (const Reference reference(next); git_reference_type(next) == GIT_REFERENCE_DIRECT) {
      refs.push_back(direct_ref(next));
    }
  }
  std::ranges::sort(refs, {}, &GitRef::name);
  return refs;
}

std::optional<GitRef> Repository::head() const {
  if (m_git_folder.empty()) {
    return std::nullopt;
  }
  const RefStore store = open_ref_store(m_git_folder);
  if (git_reference* found = nullptr; git_repository_head(&found, store.get()) == 0) {
    return direct_ref(Reference(found).get());
  }
  // A server's HEAD often names "master" while the student pushed "main".
  const std::vector<GitRef> all = refs();
  for (const std::string_view usual : k_usual_main_branches) {
    if (const auto found = std::ranges::find(all, usual, &GitRef::name); found != all.end()) {
      return *found;
    }
  }
  const auto first = std::ranges::find_if(all, is_branch, &GitRef::name);
  return first == all.end() ? std::nullopt : std::optional(*first);
}

}  // namespace twinprint
