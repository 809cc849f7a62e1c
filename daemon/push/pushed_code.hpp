#pragma once

#include <functional>
#include <memory>
#include <span>

#include "core/check/checker.hpp"
#include "core/git/repository.hpp"
#include "daemon/push/notice.hpp"

// From a notice to the files that were pushed.
namespace twinprint {

/// A push as the notice describes it, without its refs.
Push push_of(const Notice& notice, const Ownership& owner, Fate fate);

/// The notice's repository without its quarantine; null if this process cannot open it.
std::shared_ptr<const Repository> open_if_readable(const Notice& notice);

/// The objects that came with the notice, or else the repository with its quarantine. Throws BadNotice.
Repository open_pushed_objects(const Notice& notice);

/// Reads the commits that the updates lead to, and hands them to `take` as refs of a copy of `push`: all at once,
/// or in several parts where they would hold too much memory. Deletions, and refs to anything but a commit, are left
/// out. Throws BadNotice when a commit cannot be read.
void read_pushed_code(const Repository& repository, std::span<const RefUpdate> updates, const Assignment& assignment,
                      Push push, const std::function<void(const Push&)>& take);

/// Records what read_pushed_code() reads, without checking it.
void record_pushed_code(const Repository& repository, std::span<const RefUpdate> updates, const Assignment& assignment,
                        const Push& push, Checker& checker);

}  // namespace twinprint
