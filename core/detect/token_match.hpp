#pragma once

#include <span>
#include <vector>

#include "core/detect/detector.hpp"
#include "core/detect/side_text.hpp"

namespace twinprint {

/// The closest type that two stretches of tokens allow: exact, renamed, or else `otherwise`.
CloneType closest_type(std::span<const Token> a, std::span<const Token> b, CloneType otherwise);

/// Gives a match the closest type that its tokens allow.
TokenMatch classified(const SideText& a, const SideText& b, TokenMatch match);

/// The classified match for two stretches that run side by side.
TokenMatch aligned_match(const SideText& a, Stretch in_a, const SideText& b, Stretch in_b, double similarity = 1);

std::vector<TokenMatch> aligned_matches(const SideText& a, const SideText& b, std::span<const SharedRun> runs);

/// For matches inside one submission, whose `a` comes first: cuts off a token that both ends have a part of.
std::vector<TokenMatch> without_self_overlap(std::vector<TokenMatch> matches);

}  // namespace twinprint
