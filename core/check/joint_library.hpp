#pragma once

#include <map>
#include <memory>

#include "core/model/library.hpp"

namespace twinprint {

/// One library with documents lent by others, which stay where they are: what is forgotten there leaves no
/// copy here. Thread-safe once all are lent.
class JointLibrary : public Library {
 public:
  explicit JointLibrary(std::shared_ptr<Library> own) : m_own(std::move(own)) {}

  void refer_to(const Snapshot& snapshot, const std::shared_ptr<Library>& lender) {
    for (const auto* files : {&snapshot.files, &snapshot.borrowed}) {
      for (const SnapshotFile& file : *files) {
        m_lenders.emplace(file.key, lender);
      }
    }
  }

  bool contains(const DocumentKey& key) const override { return holder(key).contains(key); }
  void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) override {
    holder(key).add(key, bytes, std::move(document));
  }
  std::shared_ptr<const Document> document(const DocumentKey& key) const override { return holder(key).document(key); }
  std::string derived(const DocumentKey& key, std::string_view scheme,
                      const std::function<std::string(const Document&)>& derive) override {
    return holder(key).derived(key, scheme, derive);
  }

 private:
  Library& holder(const DocumentKey& key) const {
    const auto found = m_lenders.find(key);
    return found == m_lenders.end() ? *m_own : *found->second;
  }

  std::shared_ptr<Library> m_own;
  std::map<DocumentKey, std::shared_ptr<Library>> m_lenders;
};

}  // namespace twinprint
