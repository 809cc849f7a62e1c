#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/score/pair_scorer.hpp"

namespace twinprint {

/// The tokens of a span of a version.
std::span<const Token> tokens_of(const PairScorer& scorer, VersionId version, const TokenSpan& span);

/// Where a span, which is not empty, stands in the original file.
Region region_of(const PairScorer& scorer, VersionId version, const TokenSpan& span);

// What supports a finding, beside its matches. None of it changes the score.

/// The disguises that one detector's matches of a pair show.
std::vector<Disguise> find_disguises(const PairScorer& scorer, const ScoredPair& pair,
                                     std::span<const TokenMatch> matches);

/// Finding::identical for two versions.
bool are_identical(const SubmissionTable& table, VersionId a, VersionId b);

/// Finding::identical_files.
std::vector<IdenticalFile> find_identical_files(const PairScorer& scorer, const ScoredPair& pair);

/// Finding::matched_code for these matches.
std::vector<std::uint64_t> hash_matched_code(const PairScorer& scorer, const ScoredPair& pair,
                                             std::span<const TokenMatch> matches);

/// Every hash that Finding::matched_code can have of a document, in no order.
std::vector<std::uint64_t> hash_all_code(const Document& document);

}  // namespace twinprint
