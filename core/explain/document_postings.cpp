#include "core/explain/document_postings.hpp"

#include <algorithm>
#include <numeric>

#include <boost/sort/spreadsort/integer_sort.hpp>
#include <boost/unordered/unordered_flat_set.hpp>

#include "core/util/parallel.hpp"

namespace twinprint {
namespace {

constexpr unsigned k_document_bits = 32;

}  // namespace

DocumentPostings::DocumentPostings(std::size_t documents,
                                   const std::function<std::vector<std::uint64_t>(DocumentId)>& keys_of)
    : m_document_count(documents) {
  std::vector<std::vector<std::uint32_t>> distinct(documents);
  parallel_for(documents, [&](std::size_t id) {
    const std::vector<std::uint64_t> keys = keys_of(static_cast<DocumentId>(id));
    boost::unordered_flat_set<std::uint32_t> seen(keys.size());
    for (const std::uint64_t key : keys) {
      seen.insert(static_cast<std::uint32_t>(key));
    }
    distinct[id].assign(seen.begin(), seen.end());
  });
  std::vector<std::uint64_t> postings;
  postings.reserve(std::transform_reduce(distinct.begin(), distinct.end(), std::size_t{0}, std::plus{},
                                         [](const auto& keys) { return keys.size(); }));
  for (std::size_t id = 0; id < documents; ++id) {
    for (const std::uint64_t key : distinct[id]) {
      postings.push_back(key << k_document_bits | id);
    }
  }
  distinct.clear();
  boost::sort::spreadsort::integer_sort(postings.begin(), postings.end());
  m_keys.reserve(postings.size());
  m_documents.reserve(postings.size());
  for (const std::uint64_t posting : postings) {
    m_keys.push_back(static_cast<std::uint32_t>(posting >> k_document_bits));
    m_documents.push_back(static_cast<DocumentId>(posting));
  }
}

std::span<const DocumentId> DocumentPostings::with(std::uint64_t key) const {
  const auto found = std::ranges::equal_range(m_keys, static_cast<std::uint32_t>(key));
  return std::span(m_documents).subspan(found.begin() - m_keys.begin(), found.size());
}

std::vector<DocumentId> DocumentPostings::with_all(std::span<const std::uint64_t> keys) const {
  if (keys.empty()) {
    std::vector<DocumentId> all(m_document_count);
    std::iota(all.begin(), all.end(), 0);
    return all;
  }
  std::vector<std::span<const DocumentId>> lists(keys.size());
  std::ranges::transform(keys, lists.begin(), [this](std::uint64_t key) { return with(key); });
  std::ranges::sort(lists, {}, [](std::span<const DocumentId> list) { return list.size(); });
  std::vector<DocumentId> documents(lists.front().begin(), lists.front().end());
  for (const std::span<const DocumentId> list : lists) {
    std::erase_if(documents, [&](DocumentId id) { return !std::ranges::binary_search(list, id); });
  }
  return documents;
}

}  // namespace twinprint
