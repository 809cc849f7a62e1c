#include "core/store/documents/document_cache.hpp"

#include <span>

namespace twinprint {
namespace {

std::size_t memory_of(const Document& document) {
  return sizeof document + document.source.text.size() + std::span(document.line_starts).size_bytes() +
         std::span(document.tokens).size_bytes() + std::span(document.comments).size_bytes() +
         std::span(document.nodes).size_bytes();
}

}  // namespace

std::shared_ptr<const Document> DocumentCache::find(const DocumentKey& key) {
  const Lock lock(m_mutex);
  const auto found = m_by_key.find(key);
  if (found == m_by_key.end()) {
    return nullptr;
  }
  m_by_use.splice(m_by_use.begin(), m_by_use, found->second);
  return found->second->document;
}

void DocumentCache::put(const DocumentKey& key, std::shared_ptr<const Document> document) {
  const Lock lock(m_mutex);
  if (m_by_key.contains(key)) {
    return;
  }
  m_bytes += memory_of(*document);
  m_by_use.push_front({key, std::move(document)});
  m_by_key.emplace(key, m_by_use.begin());
  while (m_bytes > m_most_bytes) {
    m_bytes -= memory_of(*m_by_use.back().document);
    m_by_key.erase(m_by_use.back().key);
    m_by_use.pop_back();
  }
}

void DocumentCache::clear() {
  const Lock lock(m_mutex);
  m_by_key.clear();
  m_by_use.clear();
  m_bytes = 0;
}

}  // namespace twinprint
