#pragma once

#include <cstdint>
#include <optional>

#include "core/lang/document.hpp"

namespace twinprint {

// Questions about a node, which is given by its index, answered from roles alone.

std::optional<std::uint32_t> child_in_slot(const Document& document, std::uint32_t parent, Slot slot);

/// The spelling of the function or method that a call names.
std::optional<std::uint32_t> called_name(const Document& document, std::uint32_t call);

/// Whether an `if` has a negated condition and a body that ends by jumping out.
bool leaves_early_unless(const Document& document, std::uint32_t branch);

/// The value that a declaration, declarator or assignment binds; null if it has none of its own.
const Node* bound_value(const Document& document, std::uint32_t binding);

}  // namespace twinprint
