#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

#include "core/source/decode/decode.hpp"
#include "core/util/text.hpp"
#include "core/util/utf8.hpp"

namespace twinprint {
namespace {

using namespace std::string_view_literals;

struct OrderMark {
  std::string_view bytes;
  const char* encoding;
};

/// UTF-32LE comes before UTF-16LE, whose mark it begins with.
constexpr auto k_order_marks = std::to_array<OrderMark>({
    {"\xEF\xBB\xBF"sv, "UTF-8"},
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},
    {"\xFE\xFF"sv, "UTF-16BE"},
});

/// Where the next byte that is not ASCII stands, or the size.
std::size_t skip_ascii(std::string_view bytes, std::size_t at) {
  constexpr std::uint64_t high_bits = 0x8080808080808080U;
  for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, bytes.data() + at, sizeof word);
    if ((word & high_bits) != 0) {
      break;
    }
  }
  while (at < bytes.size() && is_ascii_byte(bytes[at])) {
    ++at;
  }
  return at;
}

/// How many of the sequences beyond ASCII are UTF-8.
struct Utf8Tally {
  std::size_t valid = 0;
  std::size_t invalid = 0;
};

Utf8Tally tally_utf8(std::string_view bytes) {
  Utf8Tally tally;
  for (std::size_t at = skip_ascii(bytes, 0); at < bytes.size(); at = skip_ascii(bytes, at)) {
    ++(take_character(bytes, at) >= 0 ? tally.valid : tally.invalid);
  }
  return tally;
}

/// Code in UTF-16 has a zero in one half of many of its units. It never has a long stretch of plain ASCII bytes,
/// so a comment that is full of zeros cannot turn the rest of a file into nonsense.
std::optional<const char*> unmarked_utf16(std::string_view bytes) {
  constexpr std::size_t longest_plain_stretch = 120;
  constexpr std::size_t fewest_zeros = 3;
  constexpr std::size_t most_bytes_per_zero = 12;
  constexpr std::size_t lead_over_other_half = 3;
  if (bytes.find('\0') == std::string_view::npos) {
    return std::nullopt;
  }
  std::array<std::size_t, 2> zeros{};
  std::size_t stretch = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const char byte = bytes[at];
    zeros[at % 2] += byte == 0 ? 1 : 0;
    stretch = byte == 0 || !is_ascii_byte(byte) ? 0 : stretch + 1;
    if (stretch > longest_plain_stretch) {
      return std::nullopt;
    }
  }
  const auto [fewer, more] = std::ranges::minmax(zeros);
  if (more < fewest_zeros || more * most_bytes_per_zero < bytes.size() || more < fewer * lead_over_other_half) {
    return std::nullopt;
  }
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

}  // namespace

Encoding detect_encoding(std::string_view bytes) {
  for (const OrderMark& mark : k_order_marks) {
    if (bytes.starts_with(mark.bytes)) {
      return {.name = mark.encoding, .mark_bytes = mark.bytes.size()};
    }
  }
  if (const std::optional<const char*> utf16 = unmarked_utf16(bytes)) {
    return {.name = *utf16};
  }
  // A few damaged characters among sound ones are still UTF-8.
  constexpr std::size_t fewest_sound_per_damaged = 3;
  const Utf8Tally tally = tally_utf8(bytes);
  return {.name = tally.valid >= fewest_sound_per_damaged * tally.invalid ? "UTF-8" : guess_code_page(bytes)};
}

bool is_valid_utf8(std::string_view bytes) { return tally_utf8(bytes).invalid == 0; }

}  // namespace twinprint
