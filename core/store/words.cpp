#include "core/store/words.hpp"

#include <array>

#include "core/store/faults.hpp"

namespace twinprint {
namespace {

/// Looks among the enumerators up to `last`. The store holds words, so that no change to an enum changes what it says.
template <typename Enum>
Enum value_up_to(Enum last, const Rows& rows, int column) {
  const std::string_view word = rows.bytes(column);
  for (int number = 0; number <= static_cast<int>(last); ++number) {
    if (word_for(static_cast<Enum>(number)) == word) {
      return static_cast<Enum>(number);
    }
  }
  throw damaged_store(rows.file(), fmt::format("it holds the unknown word '{}'", word));
}

}  // namespace

std::string_view word_for(Way way) {
  return std::array{"hook", "action", "webhook", "sweep", "setup"}.at(static_cast<std::size_t>(way));
}

Way way_in(const Rows& rows, int column) { return value_up_to(Way::setup, rows, column); }
Fate fate_in(const Rows& rows, int column) { return value_up_to(Fate::overwritten, rows, column); }
Standing standing_in(const Rows& rows, int column) { return value_up_to(Standing::starter, rows, column); }
Review::State state_in(const Rows& rows, int column) { return value_up_to(Review::State::reopened, rows, column); }

}  // namespace twinprint
