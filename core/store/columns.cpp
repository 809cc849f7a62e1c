#include "core/store/columns.hpp"

#include <array>

#include "core/store/sqlite/sqlite.hpp"

namespace twinprint {
namespace {

/// The store holds words, so that no change to an enum changes what it says.
template <typename Enum>
Enum stored_value(Enum last, const Rows& rows, int column) {
  const std::string_view word = rows.bytes(column);
  if (const std::optional<Enum> value = value_up_to(last, word)) {
    return *value;
  }
  throw damaged_store(rows.file(), fmt::format("it holds the unknown word '{}'", word));
}

}  // namespace

std::string_view word_for(PushSource source) {
  return std::array{"hook", "action", "webhook", "sweep", "setup"}.at(static_cast<std::size_t>(source));
}

PushSource source_in(const Rows& rows, int column) { return stored_value(PushSource::setup, rows, column); }
Fate fate_in(const Rows& rows, int column) { return stored_value(Fate::overwritten, rows, column); }
Standing standing_in(const Rows& rows, int column) { return stored_value(Standing::starter, rows, column); }
Review::State state_in(const Rows& rows, int column) { return stored_value(Review::State::reopened, rows, column); }

}  // namespace twinprint
