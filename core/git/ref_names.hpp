#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace twinprint {

// Refs are named in full here: "refs/heads/main".

inline constexpr std::string_view k_branch_prefix = "refs/heads/";
inline constexpr std::string_view k_tag_prefix = "refs/tags/";

/// Stands for the commit that was the newest at a deadline. No repository has it.
inline constexpr std::string_view k_deadline_ref = "refs/twinprint/deadline";
/// Where work is taken to lie when nothing else says so, the likelier first.
inline constexpr auto k_usual_main_branches = std::to_array<std::string_view>({"refs/heads/main", "refs/heads/master"});

inline bool is_branch(std::string_view ref) { return ref.starts_with(k_branch_prefix); }
inline bool is_tag(std::string_view ref) { return ref.starts_with(k_tag_prefix); }
inline bool is_branch_or_tag(std::string_view ref) { return is_branch(ref) || is_tag(ref); }
inline bool is_usual_main_branch(std::string_view ref) { return std::ranges::count(k_usual_main_branches, ref) > 0; }

}  // namespace twinprint
