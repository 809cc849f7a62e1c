#pragma once

#include "core/store/sqlite.hpp"

namespace twinprint {

// How a writer tells other processes what they must read again; see StoreMark.

inline void note_change(Connection& connection) { connection.run("UPDATE progress SET revision = revision + 1"); }

inline void begin_epoch(Connection& connection) {
  connection.run("UPDATE progress SET epoch = epoch + 1, revision = revision + 1");
}

}  // namespace twinprint
