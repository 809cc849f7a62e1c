#pragma once

#include <string>
#include <string_view>

#include "core/check/checker.hpp"

namespace twinprint {

// A receipt goes out with an answer, and the hook hands it back once the pusher has seen that. It holds all that is
// to be recorded then, so it survives a restart of the daemon.

/// One line of text.
std::string receipt_for(const Outcome& outcome);

/// Records the answer as told, and the push as refused if it was. Throws BadNotice for text that is no receipt.
void redeem_receipt(std::string_view receipt, Checker& checker);

}  // namespace twinprint
