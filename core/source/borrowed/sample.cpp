#include "core/source/borrowed/sample.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/source/names.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_sampled_file_bytes = 64U << 10U;
constexpr std::size_t k_item_files = 50;
constexpr std::size_t k_item_entries = 300;
constexpr std::size_t k_item_bytes = 512U << 10U;
constexpr std::size_t k_sample_files = 200;
constexpr std::size_t k_sample_bytes = 1U << 20U;

// More is gathered than is kept, so that the items that come first do not take all the room.
constexpr std::size_t k_gathered_entries = 5000;
constexpr std::size_t k_gathered_files = 4 * k_sample_files;
constexpr std::size_t k_gathered_bytes = 4 * k_sample_bytes;

/// A file without an extension is source only if it is a script.
bool is_worth_searching(std::string_view path, std::string_view bytes) {
  return base_name(path).find('.') != std::string_view::npos || bytes.starts_with("#!");
}

}  // namespace

BorrowedSample::Item* BorrowedSample::item_of(std::string_view path) {
  for (std::size_t end = path.find('/');; end = path.find('/', end + 1)) {
    if (const auto found = m_items.find(path.substr(0, end)); found != m_items.end()) {
      return &found->second;
    }
    if (end == std::string_view::npos) {
      return nullptr;
    }
  }
}

void BorrowedSample::open(const std::string& item) {
  if (covers(item)) {
    return;
  }
  Item& outer = m_items[item];
  const std::string inside = item + '/';
  for (auto inner = m_items.lower_bound(inside); inner != m_items.end() && inner->first.starts_with(inside);
       inner = m_items.erase(inner)) {
    std::ranges::move(inner->second.files, std::back_inserter(outer.files));
    outer.bytes += inner->second.bytes;
    outer.is_whole = outer.is_whole && inner->second.is_whole;
  }
}

bool BorrowedSample::covers(std::string_view path) { return item_of(path) != nullptr; }

bool BorrowedSample::count(std::string_view path, std::size_t entries) {
  Item* const item = item_of(path);
  if (item == nullptr) {
    return false;
  }
  if (item->entries + entries > k_item_entries || m_entries + entries > k_gathered_entries ||
      item->files.size() > k_item_files) {
    item->entries = k_item_entries + 1;
    item->is_whole = false;
    return false;
  }
  item->entries += entries;
  m_entries += entries;
  return true;
}

void BorrowedSample::offer(const std::string& path, const Load& load) {
  Item* const item = item_of(path);
  if (item == nullptr) {
    return;
  }
  std::optional<std::string> bytes;
  if (item->files.size() <= k_item_files && item->bytes < k_item_bytes && m_loads < k_gathered_files &&
      m_bytes < k_gathered_bytes) {
    ++m_loads;
    bytes = load(k_sampled_file_bytes);
  }
  if (!bytes || bytes->size() > k_sampled_file_bytes) {
    item->is_whole = false;
  } else if (is_worth_searching(path, *bytes)) {
    item->bytes += bytes->size();
    m_bytes += bytes->size();
    item->files.push_back({.path = path, .bytes = std::move(*bytes)});
  }
}

void BorrowedSample::miss(std::string_view path) {
  if (Item* const item = item_of(path)) {
    item->is_whole = false;
  }
}

void BorrowedSample::finish(RawTree& tree) && {
  for (auto& [path, item] : m_items) {
    std::ranges::stable_sort(item.files, {}, [](const RawFile& file) {
      return std::pair(std::ranges::count(file.path, '/'), std::string_view(file.path));
    });
  }
  std::size_t bytes = 0;
  std::map<std::string_view, std::size_t> kept;
  for (std::size_t turn = 0; turn < k_item_files; ++turn) {
    for (auto& [path, item] : m_items) {
      if (turn < item.files.size() && tree.borrowed.size() < k_sample_files &&
          bytes + item.files[turn].bytes.size() <= k_sample_bytes) {
        bytes += item.files[turn].bytes.size();
        tree.borrowed.push_back(std::move(item.files[turn]));
        ++kept[path];
      }
    }
  }
  for (Skipped& skipped : tree.skipped) {
    const auto item = skipped.borrowed ? m_items.find(skipped.path) : m_items.end();
    if (item != m_items.end() && (!item->second.is_whole || kept[item->first] < item->second.files.size())) {
      const bool was_entered = item->second.entries > 0 || kept[item->first] > 0;
      skipped.message += was_entered ? " Only part of it was searched for classmates' code."
                                     : " It was not searched for classmates' code.";
    }
  }
}

}  // namespace twinprint
