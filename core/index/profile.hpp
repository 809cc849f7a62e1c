#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/fingerprint/fingerprint.hpp"
#include "core/lang/document.hpp"
#include "core/model/finding.hpp"

namespace twinprint {

/// What one detector keeps in memory about a document, so that the index needs no Document.
struct Profile {
  std::vector<Fingerprint> fingerprints;  ///< By ascending first token; none of starter code.
  std::vector<std::uint32_t> texts;       ///< Sorted hashes of its comments and literals.

  // The document's own code, for a detector that scores without loading documents.
  std::vector<std::uint32_t> canonical;
  std::vector<std::uint32_t> written;
  std::vector<std::uint32_t> character_grams;
  std::uint32_t operations = 0;
};

std::string encode_profile(const Profile& profile);

/// Throws Error for a damaged record.
Profile decode_profile(std::string_view record);

/// A comment or literal that is long enough to mean something when two people have it.
struct LongText {
  std::uint32_t hash = 0;  ///< Blind to white space.
  RareText::Kind kind = RareText::Kind::comment;
  std::string_view text;  ///< Points into the document.
};

std::vector<LongText> long_texts(const Document& document);

}  // namespace twinprint
