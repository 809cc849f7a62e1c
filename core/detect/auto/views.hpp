#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/index/fingerprint_index.hpp"
#include "core/index/profile.hpp"

namespace twinprint {

/// The ways in which code is cut into n-grams. Each survives other disguises, and shows other habits.
enum class View : std::uint8_t {
  logic,     ///< 8 canonical tokens. Numbers and library names are kept; own names only as a pattern of reuse.
  shape,     ///< 6 tokens as written, with names as a pattern of reuse. Each repeat is a gram of its own.
  phrasing,  ///< 24 tokens as written, with names as a pattern of reuse.
  wording,   ///< 3 tokens as spelled, and 5 characters as typed, which also see into names and strings.
  layout,    ///< 8 tokens without their spelling, but with the spacing between them.
  literals,  ///< Single numbers and strings.
};

inline constexpr std::array k_views{View::logic,   View::shape,  View::phrasing,
                                    View::wording, View::layout, View::literals};

/// One `T` for each view.
template <typename T>
struct PerView {
  std::array<T, k_views.size()> items{};

  constexpr T& operator[](View view) { return items[static_cast<std::size_t>(view)]; }
  constexpr const T& operator[](View view) const { return items[static_cast<std::size_t>(view)]; }
};

/// Appends the hash of each of a document's grams.
void append_grams(const Profile& profile, View view, std::vector<std::uint32_t>& grams);

/// For each view, distinct hashes in ascending order.
using GramSets = PerView<std::vector<std::uint32_t>>;

/// As sort_unique(), but in linear time, as hashes spread evenly.
std::vector<std::uint32_t> distinct_ascending(std::span<const std::uint32_t> hashes);

/// The grams of some of an index's documents together.
GramSets gram_sets_of(const FingerprintIndex& index, std::span<const DocumentId> documents);

}  // namespace twinprint
