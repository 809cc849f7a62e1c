#pragma once

#include <string>
#include <string_view>

#include "core/lang/document.hpp"

namespace twinprint {

/// The whole document, its text included, as bytes that compress well. Key them by document_scheme().
std::string encode_document(const Document& document);

/// The reverse. Checks every offset and index, so that no damage can crash a detector. Throws Error.
Document decode_document(std::string_view bytes);

}  // namespace twinprint
