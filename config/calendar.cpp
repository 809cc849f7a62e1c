#include "config/calendar.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <optional>

#include <unicode/basictz.h>

#include "config/text.hpp"
#include "core/util/error.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

namespace chrono = std::chrono;

/// What the clocks of some zone show.
using WallTime = chrono::local_time<chrono::milliseconds>;

constexpr std::string_view k_deadline_form = "Write it as 2026-03-01 23:59, year first.";

/// ICU's zones, as GCC 12's <chrono> has none.
class Zone {
 public:
  /// Empty: the machine's.
  explicit Zone(std::string_view name)
      : m_zone(name.empty() ? icu::TimeZone::createDefault()
                            : icu::TimeZone::createTimeZone(icu::UnicodeString::fromUTF8(name))) {}

  bool known() const { return *m_zone != icu::TimeZone::getUnknown(); }

  /// When the clocks show `wall`. If a change skips or repeats that time, `side` chooses the offset before or after.
  Timestamp moment(WallTime wall, UTimeZoneLocalOption side = UCAL_TZ_LOCAL_FORMER) const {
    std::int32_t standard = 0;
    std::int32_t summer = 0;
    UErrorCode status = U_ZERO_ERROR;
    dynamic_cast<const icu::BasicTimeZone&>(*m_zone).getOffsetFromLocal(
        static_cast<UDate>(wall.time_since_epoch().count()), side, side, standard, summer, status);
    return Timestamp(wall.time_since_epoch() - chrono::milliseconds(standard + summer));
  }

 private:
  std::unique_ptr<icu::TimeZone> m_zone;
};

/// Takes pieces off the front of a text. strptime() does not serve: it reads "12:5" as 12:05.
struct DateScanner {
  std::string_view rest;

  /// Takes one character, if it is among these.
  bool skip(std::string_view letters) {
    const bool found = !rest.empty() && letters.find(rest.front()) != std::string_view::npos;
    rest.remove_prefix(found ? 1 : 0);
    return found;
  }

  std::optional<int> digits(std::size_t fewest, std::size_t most) {
    const std::size_t count = std::min({rest.find_first_not_of("0123456789"), rest.size(), most});
    if (count < fewest) {
      return std::nullopt;
    }
    const auto number = whole_text_as<int>(rest.substr(0, count));
    rest.remove_prefix(count);
    return number;
  }

  std::optional<chrono::minutes> hour_and_minute() {
    const auto hour = digits(1, 2);
    const auto minute = hour && skip(":") ? digits(2, 2) : std::nullopt;
    if (!minute || *hour > 23 || *minute > 59) {
      return std::nullopt;
    }
    return chrono::hours(*hour) + chrono::minutes(*minute);
  }

  /// Reads ".25" as 250 milliseconds. Finer digits are dropped.
  chrono::milliseconds fraction() {
    if (rest.size() < 2 || !is_digit_byte(rest[1]) || !skip(".,")) {
      return {};
    }
    int milliseconds = 0;
    for (int worth = 100; const auto digit = digits(1, 1); worth /= 10) {
      milliseconds += *digit * worth;
    }
    return chrono::milliseconds(milliseconds);
  }

  /// Takes "AM" or "p.m.", but not the start of "America/Lima", and gives when that half of the day begins.
  std::optional<chrono::hours> half_of_day() {
    DateScanner ahead{trim_spaces(rest)};
    const bool is_afternoon = ahead.skip("Pp");
    if (!is_afternoon && !ahead.skip("Aa")) {
      return std::nullopt;
    }
    ahead.skip(".");
    if (!ahead.skip("Mm") || (!ahead.rest.empty() && is_ascii_letter(ahead.rest.front()))) {
      return std::nullopt;
    }
    ahead.skip(".");
    rest = ahead.rest;
    return chrono::hours(is_afternoon ? 12 : 0);
  }
};

chrono::local_days scan_date(DateScanner& scanner) {
  const std::string_view text = scanner.rest;
  std::array<int, 3> parts{};
  const bool year_first = text.find_first_not_of("0123456789") == 4;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const auto part = index == 0 || scanner.skip("-/.") ? scanner.digits(1, 4) : std::nullopt;
    if (!part) {
      throw Error("\"{}\" is no date. {}", text, k_deadline_form);
    }
    parts[index] = *part;
  }
  if (!year_first) {
    throw Error("the date \"{}\" is ambiguous, as countries order day and month differently. {}", text,
                k_deadline_form);
  }
  const chrono::year_month_day date = chrono::year(parts[0]) / parts[1] / parts[2];
  // The conversions above wrap around at 256.
  if (!date.ok() || parts[1] > 12 || parts[2] > 31) {
    throw Error("\"{}\" is not in the calendar. {}", text, k_deadline_form);
  }
  return chrono::local_days(date);
}

/// Without a time, the last moment of the day.
std::optional<chrono::milliseconds> scan_time(DateScanner& scanner) {
  scanner.skip("Tt,");
  scanner.rest = trim_spaces(scanner.rest);
  if (scanner.rest.find_first_of("0123456789") != 0) {
    return chrono::days(1) - chrono::milliseconds(1);
  }
  const bool has_minutes = scanner.rest.substr(0, 3).find(':') != std::string_view::npos;
  const std::optional<chrono::minutes> minutes =
      has_minutes ? scanner.hour_and_minute() : chrono::hours(scanner.digits(1, 2).value_or(0));
  const bool has_seconds = scanner.skip(":");
  const auto seconds = has_seconds ? scanner.digits(2, 2) : 0;
  if (!minutes || !seconds || *seconds > 59) {
    return std::nullopt;
  }
  const chrono::milliseconds time =
      *minutes + chrono::seconds(*seconds) + (has_seconds ? scanner.fraction() : chrono::milliseconds());
  const std::optional<chrono::hours> half = scanner.half_of_day();
  if (!half) {
    return has_minutes ? std::optional(time) : std::nullopt;
  }
  const bool is_on_the_dial = time >= chrono::hours(1) && time < chrono::hours(13);
  return is_on_the_dial ? std::optional(time % chrono::hours(12) + *half) : std::nullopt;
}

/// Reads "Z", "+01", "+0100" or "-05:30".
std::optional<chrono::minutes> utc_offset(std::string_view text) {
  if (text == "Z") {
    return chrono::minutes(0);
  }
  DateScanner scanner{text};
  const auto hours = scanner.skip("+-") ? scanner.digits(2, 2) : std::nullopt;
  const auto minutes = scanner.skip(":") || !scanner.rest.empty() ? scanner.digits(2, 2) : 0;
  if (!hours || !minutes || !scanner.rest.empty() || *hours > 14 || *minutes > 59) {
    return std::nullopt;
  }
  return (text.front() == '-' ? -1 : 1) * (chrono::hours(*hours) + chrono::minutes(*minutes));
}

}  // namespace

void check_time_zone(std::string_view zone) {
  const bool is_place = zone.find('/') != std::string_view::npos;
  if (!(is_place || zone == "UTC") || !Zone(zone).known()) {
    throw Error("\"{}\" is {}. Write UTC or a place, such as Europe/Berlin or America/New_York.", zone,
                is_place ? "no known time zone" : "no time zone, or is ambiguous as one");
  }
}

Timestamp parse_deadline(std::string_view text, std::string_view default_zone) {
  DateScanner scanner{trim_spaces(text)};
  const chrono::local_days date = scan_date(scanner);
  const auto time = scan_time(scanner);
  if (!time) {
    throw Error("\"{}\" has no time from 00:00 to 23:59, or from 12:00 AM to 11:59 PM. {}", text, k_deadline_form);
  }
  const WallTime wall = date + *time;

  const std::string_view own_zone = trim_spaces(scanner.rest);
  if (const auto offset = utc_offset(own_zone)) {
    return Timestamp(wall.time_since_epoch() - *offset);
  }
  const std::string_view zone = own_zone.empty() ? default_zone : own_zone;
  if (zone.empty()) {
    throw Error("\"{}\" has no time zone. Add one after it, such as Europe/Berlin or +01:00, or set time_zone.", text);
  }
  check_time_zone(zone);
  const Zone clocks(zone);
  const Timestamp by_old_offset = clocks.moment(wall);
  const Timestamp by_new_offset = clocks.moment(wall, UCAL_TZ_LOCAL_LATTER);
  if (by_new_offset < by_old_offset) {
    throw Error("\"{}\" never comes in {}, as the clocks go forward then. Choose another time.", text, zone);
  }
  if (by_new_offset > by_old_offset) {
    throw Error("\"{}\" is ambiguous in {}, as the clocks go back then. Give an offset, such as +01:00.", text, zone);
  }
  return by_old_offset;
}

chrono::minutes parse_time_of_day(std::string_view text) {
  DateScanner scanner{text};
  const auto time = scanner.hour_and_minute();
  if (!time || !scanner.rest.empty()) {
    throw Error("\"{}\" is no time of day. Write one from 00:00 to 23:59.", text);
  }
  return *time;
}

Timestamp next_daily_time(chrono::minutes time_of_day, std::string_view zone, Timestamp after) {
  const Zone clocks(zone);
  // No zone's date is more than a day behind UTC's.
  const chrono::local_days utc_day(chrono::floor<chrono::days>(after).time_since_epoch());
  for (auto day = utc_day - chrono::days(1);; ++day) {
    if (const Timestamp moment = clocks.moment(day + time_of_day); moment > after) {
      return moment;
    }
  }
}

}  // namespace twinprint
