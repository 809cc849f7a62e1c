#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/raw_tree.hpp"

namespace twinprint {

/// Gathers RawTree::borrowed: a few small source files of each borrowed item, which is a listed file or folder. Its
/// budgets are fixed, and apart from the submission's limits.
class BorrowedSample {
 public:
  /// Gives a file's bytes, or none if there are more than `most` or they cannot be read.
  using Load = std::function<std::optional<std::string>(std::uint64_t most)>;

  /// Begins an item, unless it is there already. It takes over what was gathered for the items inside it.
  void open(const std::string& item);

  /// Whether the path is or lies in an item.
  bool covers(std::string_view path);

  /// Counts entries against the budget of the item that the path is or lies in. False if there is none or it is spent.
  bool count(std::string_view path, std::size_t entries);

  /// Keeps a source file for its item, if there is room.
  void offer(const std::string& path, const Load& load);

  /// Notes that something in the item at or around this path goes unsearched.
  void miss(std::string_view path);

  /// Fills `tree.borrowed`, with a file of each item in turn, and adds to the messages of those that are not whole.
  void finish(RawTree& tree) &&;

 private:
  struct Item {
    std::vector<RawFile> files;
    std::size_t bytes = 0;
    std::size_t entries = 0;
    bool is_whole = true;
  };

  Item* item_of(std::string_view path);

  std::map<std::string, Item, std::less<>> m_items;  ///< None lies in another.
  std::size_t m_entries = 0;
  std::size_t m_loads = 0;
  std::size_t m_bytes = 0;
};

}  // namespace twinprint
