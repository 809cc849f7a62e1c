#include "core/store/documents/staging.hpp"

#include "core/lang/document_record.hpp"
#include "core/store/documents/packing.hpp"

namespace twinprint {

bool Staging::contains(const DocumentKey& key) const { return find(key) != nullptr || m_stored->contains(key); }

void Staging::add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) {
  NewDocument prepared = m_stored->prepare(key, bytes, std::move(document));
  const Lock lock(m_mutex);
  m_new.try_emplace(key, std::move(prepared));
}

std::shared_ptr<const Document> Staging::document(const DocumentKey& key) const {
  const NewDocument* held = find(key);
  return held != nullptr ? std::make_shared<const Document>(decode_document(unpack(held->packed_document).value()))
                         : m_stored->document(key);
}

std::string Staging::derived(const DocumentKey& key, std::string_view scheme,
                             const std::function<std::string(const Document&)>& derive) {
  return find(key) != nullptr ? derive(*document(key)) : m_stored->derived(key, scheme, derive);
}

const NewDocument* Staging::find(const DocumentKey& key) const {
  const Lock lock(m_mutex);
  const auto found = m_new.find(key);
  return found == m_new.end() ? nullptr : &found->second;
}

}  // namespace twinprint
