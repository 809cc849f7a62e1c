#pragma once

#include <map>
#include <string>
#include <string_view>

#include "core/check/checker.hpp"

namespace twinprint {

// A receipt goes out with an answer, and the hook hands it back once the pusher has seen that. It holds all that is
// to be recorded then, so it survives a restart of the daemon.

/// What came of one push in each assignment that checked it, by name.
using Outcomes = std::map<std::string, Outcome>;

/// One line of text. `verdict` is that on the whole push.
std::string receipt_for(Verdict verdict, const Outcomes& outcomes);

/// Records the checker's part of the answer as told, and the push as refused if it was. Throws BadNotice for text that
/// is no receipt.
void redeem_receipt(std::string_view receipt, Checker& checker);

}  // namespace twinprint
