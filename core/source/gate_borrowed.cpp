// The gate's members that search borrowed folders and apply marker files.

#include <algorithm>
#include <map>

#include "core/source/compressed_folder.hpp"
#include "core/source/gate.hpp"
#include "core/util/error.hpp"

namespace twinprint {
namespace {

/// Applying a marker frees room under the limits, but means going through all that was taken. Further ones wait.
constexpr std::size_t k_markers_applied_at_once = 32;

}  // namespace

bool Gate::may_search(std::string_view folder) {
  return folder.size() <= k_longest_path && m_sample.covers(folder) &&
         !m_filter.bars_search(folder, PathFilter::Kind::folder) && m_sample.count(folder, 0);
}

bool Gate::count_searched_entry(std::string_view folder) { return m_sample.count(folder, 1); }

bool Gate::count_searched_listing(std::string_view folder, std::size_t bytes) {
  return m_sample.count(folder, bytes / k_listing_bytes_per_entry);
}

void Gate::offer_searched(const OfferedFile& file) {
  // A folder can hold two markers, and its message must not depend on which came first.
  note_marker(file.path);
  if (file.path.size() > k_longest_path || m_filter.bars_search(file.path, PathFilter::Kind::file)) {
    return;
  }
  if (is_compressed_folder(file.path)) {
    m_sample.miss(file.path);
  } else if (m_could_be_source(file.path)) {
    m_sample.offer(file.path, [&](std::uint64_t most) -> std::optional<std::string> {
      try {
        return file.load(std::min(most, m_limits.file_bytes));
      } catch (const Error&) {
        return std::nullopt;
      }
    });
  }
}

void Gate::miss_searched(std::string_view folder) { m_sample.miss(folder); }

void Gate::keep_borrowed(RawFile file) {
  m_sample.offer(file.path, [&](std::uint64_t /*most*/) { return std::move(file.bytes); });
}

void Gate::note_marker(std::string_view path) {
  const std::optional<std::string_view> folder =
      path.size() <= k_longest_path ? m_filter.note_marker(path) : std::nullopt;
  if (folder && ++m_markers <= k_markers_applied_at_once) {
    apply_markers(*folder);
  }
}

void Gate::apply_markers(std::string_view folder) {
  folder.remove_suffix(folder.empty() ? 0 : 1);  // The folder itself may be listed.
  std::map<std::string, Skipped> claims;
  const auto is_claimed = [&](std::string_view path) {
    std::optional<Skipped> claim =
        path.starts_with(folder) ? m_filter.exclusion(path, PathFilter::Kind::file) : std::nullopt;
    if (claim && claim->borrowed) {
      claims.try_emplace(claim->path, *claim);
    }
    return claim && claim->borrowed;
  };
  std::vector<std::string> unread;
  m_skipped.drop([&](const Skipped& item) {
    const bool is_dropped = is_claimed(item.path);
    if (is_dropped && !item.borrowed && needs_attention(item) && item.reason != Skipped::Reason::not_held) {
      unread.push_back(item.path);
    }
    return is_dropped;
  });
  const auto claimed =
      std::ranges::stable_partition(m_files, [&](const RawFile& file) { return !is_claimed(file.path); });
  for (auto& [path, claim] : claims) {
    list(std::move(claim));
  }
  for (const std::string& path : unread) {
    m_sample.miss(path);
  }
  for (RawFile& file : claimed) {
    keep_borrowed(std::move(file));
  }
  m_files.erase(claimed.begin(), claimed.end());
}

void Gate::apply_waiting_markers() {
  if (m_markers > k_markers_applied_at_once) {
    apply_markers("");
  }
}

}  // namespace twinprint
