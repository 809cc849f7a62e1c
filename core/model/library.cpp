#include "core/model/library.hpp"

#include <map>
#include <mutex>
#include <shared_mutex>

#include "core/util/error.hpp"

namespace twinprint {
namespace {

class MemoryLibrary final : public Library {
 public:
  bool contains(const DocumentKey& key) const override {
    const std::shared_lock lock(m_mutex);
    return m_documents.contains(key);
  }

  void add(const DocumentKey& key, std::string_view /*bytes*/, std::shared_ptr<const Document> document) override {
    const std::unique_lock lock(m_mutex);
    m_documents.emplace(key, std::move(document));
  }

  std::shared_ptr<const Document> document(const DocumentKey& key) const override {
    const std::shared_lock lock(m_mutex);
    const auto found = m_documents.find(key);
    if (found == m_documents.end()) {
      throw Error("the document {} was never read", key.content.hex());
    }
    return found->second;
  }

  std::string derived(const DocumentKey& key, std::string_view /*scheme*/,
                      const std::function<std::string(const Document&)>& derive) override {
    return derive(*document(key));
  }

 private:
  mutable std::shared_mutex m_mutex;  ///< Guards m_documents.
  std::map<DocumentKey, std::shared_ptr<const Document>> m_documents;
};

}  // namespace

std::shared_ptr<Library> make_memory_library() { return std::make_shared<MemoryLibrary>(); }

}  // namespace twinprint
