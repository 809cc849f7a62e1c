#pragma once

#include <memory>

namespace twinprint {

template <auto Free>
struct FreeWith {
  void operator()(auto* handle) const { Free(handle); }
};

/// Owns a handle of a C library: `CHandle<git_tree, git_tree_free>`.
template <typename T, auto Free>
using CHandle = std::unique_ptr<T, FreeWith<Free>>;

}  // namespace twinprint
