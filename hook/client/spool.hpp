#pragma once

#include <string>
#include <string_view>

#include "hook/client/io.hpp"
#include "hook/client/notice.hpp"
#include "hook/client/options.hpp"

// The spool is a folder with a file for each notice that waits for the daemon. A daemon on this host empties it
// itself; for one on another host, the hook does.
namespace twinprint::client {

/// Writes the notice in one step, in place of an earlier form of it. False if that fails.
bool spool(const Options& options, const Notice& notice, std::string_view objects = {});

/// Whether a push waits that the daemon has never seen.
bool spool_holds_push(const Options& options);

/// Sends what waits, oldest first, until the deadline. True if nothing is left.
bool flush_spool(const Options& options, Deadline deadline);

}  // namespace twinprint::client
