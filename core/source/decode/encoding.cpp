#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

#include "core/source/decode/decode.hpp"
#include "core/util/text.hpp"
#include "core/util/utf8.hpp"

// ICU converts, but does not choose: its detector wants running prose, and code has a few foreign words at most.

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

struct ByteRange {
  std::uint8_t first;
  std::uint8_t last;

  bool holds(char byte) const {
    return static_cast<std::uint8_t>(byte) >= first && static_cast<std::uint8_t>(byte) <= last;
  }
};

struct DoubleByteScheme {
  const char* name;
  ByteRange single;  ///< Beyond ASCII, yet a character alone.
  ByteRange trail;
  std::array<ByteRange, 2> everyday_leads;  ///< Punctuation and kana; the most used ideographs.
  ByteRange everyday_trail;
};

constexpr auto k_double_byte_schemes = std::to_array<DoubleByteScheme>({
    {"windows-31j", {0xA1, 0xDF}, {0x40, 0xFC}, {{{0x81, 0x83}, {0x88, 0x98}}}, {0x40, 0xFC}},
    {"GBK", {0x80, 0x80}, {0x40, 0xFE}, {{{0xA1, 0xA3}, {0xB0, 0xD7}}}, {0xA1, 0xFE}},
});

/// From 0 to 1. Western text read this way gives lone, rare characters in the middle of words; true Japanese or
/// Chinese gives runs of everyday ones.
double plausibility(std::string_view bytes, const DoubleByteScheme& scheme) {
  const auto byte_at = [&](std::size_t at) { return at < bytes.size() ? bytes[at] : '\n'; };
  double sum = 0;
  double characters = 0;
  std::size_t previous_end = std::string_view::npos;
  for (std::size_t at = skip_ascii(bytes, 0); at < bytes.size(); at = skip_ascii(bytes, at)) {
    ++characters;
    const char lead = bytes[at];
    const char trail = byte_at(at + 1);
    if (scheme.single.holds(lead) || !scheme.trail.holds(trail)) {
      sum -= scheme.single.holds(lead) ? 0 : 1;
      ++at;
      continue;
    }
    const bool everyday =
        scheme.everyday_trail.holds(trail) &&
        std::ranges::any_of(scheme.everyday_leads, [&](const ByteRange& leads) { return leads.holds(lead); });
    const bool in_run = previous_end == at || !is_ascii_byte(byte_at(at + 2));
    const bool in_word = (at > 0 && is_ascii_letter(bytes[at - 1])) || is_ascii_letter(byte_at(at + 2));
    if (everyday && (in_run || !in_word)) {
      sum += 1;
    } else if (in_run) {
      sum += 0.5;
    }
    at += 2;
    previous_end = at;
  }
  return std::max(0.0, sum / characters);
}

const char* legacy_encoding(std::string_view bytes) {
  constexpr double plausible_enough = 0.5;
  const char* best = k_western_encoding;
  double best_score = plausible_enough;
  for (const DoubleByteScheme& scheme : k_double_byte_schemes) {
    if (const double score = plausibility(bytes, scheme); score > best_score) {
      best = scheme.name;
      best_score = score;
    }
  }
  return best;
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
  return {.name = tally.valid >= fewest_sound_per_damaged * tally.invalid ? "UTF-8" : legacy_encoding(bytes)};
}

bool is_valid_utf8(std::string_view bytes) { return tally_utf8(bytes).invalid == 0; }

}  // namespace twinprint
