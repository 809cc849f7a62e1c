#include "core/source/skip_list.hpp"

#include <fmt/core.h>

#include "core/source/kinds/endings.hpp"

namespace twinprint {
namespace {

constexpr std::size_t k_most_listed_per_kind = 1000;

}  // namespace

bool SkipList::add(Skipped item) {
  const bool is_data = item.reason == Skipped::Reason::not_source && ending_kind(item.path) != EndingKind::other &&
                       ending_kind(item.path) != EndingKind::closed;
  Listing& listing = m_listings[{item.reason, item.borrowed, is_data}];
  if (listing.by_path.size() >= k_most_listed_per_kind && !listing.by_path.contains(item.path)) {
    ++listing.unlisted;
    return false;
  }
  if (const auto [place, is_new] = listing.by_path.try_emplace(item.path); is_new) {
    place->second = std::move(item);
  }
  return true;
}

void SkipList::drop(const std::function<bool(const Skipped&)>& is_dropped) {
  for (auto& [kind, listing] : m_listings) {
    std::erase_if(listing.by_path, [&](const auto& entry) { return is_dropped(entry.second); });
  }
}

std::vector<Skipped> SkipList::finish() && {
  std::vector<Skipped> items;
  for (auto& [kind, listing] : m_listings) {
    for (auto& [path, item] : listing.by_path) {
      items.push_back(std::move(item));
    }
    if (const auto& [reason, borrowed, is_data] = kind; listing.unlisted > 0) {
      items.push_back({.reason = reason,
                       .message = fmt::format("{} more items were skipped as {}, too many to list.", listing.unlisted,
                                              reason_name(reason)),
                       .borrowed = borrowed});
    }
  }
  return items;
}

}  // namespace twinprint
