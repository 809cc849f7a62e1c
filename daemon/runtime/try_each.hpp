#pragma once

#include <exception>
#include <span>

#include "config/repositories/owners.hpp"
#include "core/util/error.hpp"

namespace twinprint {

/// Does the work for each assignment of a repository, so that a fault of one store or starter keeps no other from its
/// turn. Returns the first Error, or null.
[[nodiscard]] std::exception_ptr try_each(std::span<const Ownership> owners, const auto& work) {
  std::exception_ptr first;
  for (const Ownership& owner : owners) {
    try {
      work(owner);
    } catch (const Error&) {
      first = first ? first : std::current_exception();
    }
  }
  return first;
}

}  // namespace twinprint
