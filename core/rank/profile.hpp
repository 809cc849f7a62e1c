#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/fingerprint/fingerprint.hpp"

namespace twinprint {

/// What one method keeps in memory about a document, so that the index needs no Document.
struct Profile {
  std::vector<Fingerprint> fingerprints;  ///< By ascending first token; none of starter code.
  std::vector<std::uint32_t> texts;       ///< Sorted hashes of its comments and literals.

  // The document's own code, for a method that scores without loading documents.
  std::vector<std::uint32_t> canonical;
  std::vector<std::uint32_t> written;
  std::vector<std::uint32_t> character_grams;
};

std::string encode_profile(const Profile& profile);

/// Throws Error for a damaged record.
Profile decode_profile(std::string_view record);

}  // namespace twinprint
