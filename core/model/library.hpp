#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "core/lang/document.hpp"
#include "core/model/snapshot.hpp"

namespace twinprint {

/// Holds parsed documents and what is derived from them, in memory or in a store. Thread-safe.
class Library {
 public:
  virtual ~Library() = default;

  virtual bool contains(const DocumentKey& key) const = 0;

  /// Takes in a newly parsed document, with the bytes that it was made from.
  virtual void add(const DocumentKey& key, std::string_view bytes, std::shared_ptr<const Document> document) = 0;

  /// Throws Error for a key that was never added.
  virtual std::shared_ptr<const Document> document(const DocumentKey& key) const = 0;

  /// The record that `derive` makes of a document. A library that persists keeps it under `scheme`, and then
  /// answers without loading the document.
  virtual std::string derived(const DocumentKey& key, std::string_view scheme,
                              const std::function<std::string(const Document&)>& derive) = 0;
};

/// A library that keeps documents for as long as it lives, and nothing else.
std::shared_ptr<Library> make_memory_library();

}  // namespace twinprint
