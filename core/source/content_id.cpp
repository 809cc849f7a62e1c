#include "core/source/content_id.hpp"

#include <algorithm>

#include "core/util/hash.hpp"

namespace twinprint {

ContentId ContentId::of(std::string_view content) {
  ContentId id;
  std::ranges::copy(digest(DigestKind::sha256, {content}), id.bytes.begin());
  return id;
}

std::string ContentId::hex() const { return to_hex({reinterpret_cast<const char*>(bytes.data()), bytes.size()}); }

}  // namespace twinprint
