#include "core/model/words.hpp"

#include <array>

namespace twinprint {
namespace {

template <typename Enum, std::size_t Size>
std::string_view word_at(const std::array<const char*, Size>& words, Enum value, Enum first = {}) {
  return words.at(static_cast<std::size_t>(value) - static_cast<std::size_t>(first));
}

}  // namespace

std::string_view word_for(CloneType type) {
  return word_at(std::array{"exact", "renamed", "gapped", "semantic"}, type, CloneType::exact);
}

std::string_view word_for(Disguise disguise) { return word_at(std::array{"renamed", "reordered", "padded"}, disguise); }

std::string_view word_for(Fate fate) {
  return word_at(std::array{"landed", "pending", "refused", "overwritten"}, fate);
}

std::string_view word_for(Holder::Likeness likeness) {
  return word_at(std::array{"as_spelled", "renamed", "respaced", "most"}, likeness);
}

std::string_view word_for(Review::State state) {
  return word_at(std::array{"open", "confirmed", "dismissed", "allowed", "reopened"}, state);
}

std::string_view word_for(Standing standing) { return word_at(std::array{"student", "archive", "starter"}, standing); }

std::string_view word_for(TokenMark mark) {
  return word_at(std::array{"own", "starter", "common", "widespread"}, mark);
}

std::string_view word_for(Unflagged reason) {
  return word_at(std::array{"cleared", "no_threshold", "too_small", "widely_shared", "below_threshold"}, reason);
}

}  // namespace twinprint
