#include "core/util/time_zone.hpp"

#include <cstdint>
#include <cstdlib>
#include <memory>

#include <fmt/core.h>
#include <unicode/timezone.h>

#include "core/util/error.hpp"
#include "core/util/printable.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_utc = "UTC";

std::unique_ptr<icu::TimeZone> zone_named(std::string_view zone) {
  return std::unique_ptr<icu::TimeZone>(icu::TimeZone::createTimeZone(icu::UnicodeString::fromUTF8(zone)));
}

std::chrono::minutes offset_at(Timestamp time, std::string_view zone) {
  std::int32_t standard = 0;
  std::int32_t summer = 0;
  UErrorCode status = U_ZERO_ERROR;
  zone_named(zone)->getOffset(static_cast<UDate>(time.time_since_epoch().count()), 0, standard, summer, status);
  return std::chrono::duration_cast<std::chrono::minutes>(std::chrono::milliseconds(standard + summer));
}

}  // namespace

std::string zone_or_local(std::string_view zone) {
  if (!zone.empty()) {
    return std::string(zone);
  }
  icu::UnicodeString id;
  std::string name;
  std::unique_ptr<icu::TimeZone>(icu::TimeZone::createDefault())->getID(id).toUTF8String(name);
  icu::UnicodeString canonical;
  UErrorCode status = U_ZERO_ERROR;
  icu::TimeZone::getCanonicalID(id, canonical, status);
  const bool is_utc = *zone_named(name) == icu::TimeZone::getUnknown() || canonical == u"Etc/UTC" ||
                      canonical == u"Etc/GMT" || canonical == u"Etc/Unknown";
  return is_utc ? std::string(k_utc) : name;
}

std::string format_time_in(Timestamp time, std::string_view zone) {
  if (zone == k_utc) {
    return format_time(time);
  }
  const std::chrono::minutes offset = offset_at(time, zone);
  std::string wall = format_time(time + offset);
  wall.pop_back();
  const std::chrono::hh_mm_ss parts(offset);
  return fmt::format("{}{}{:02}:{:02} ({})", wall, parts.is_negative() ? '-' : '+', parts.hours().count(),
                     parts.minutes().count(), zone);
}

std::string format_date_in(Timestamp time, std::string_view zone) {
  const std::string text = format_time_in(time, zone);
  return text.substr(0, text.find('T'));
}

Timestamp report_time() {
  const char* given = std::getenv("SOURCE_DATE_EPOCH");
  if (given == nullptr || *given == '\0') {
    return now();
  }
  const std::optional<std::uint32_t> seconds = whole_text_as<std::uint32_t>(given);
  if (!seconds) {
    throw Error("SOURCE_DATE_EPOCH is \"{}\". Set it to a number of seconds since 1970, or unset it.",
                printable(given));
  }
  return Timestamp(std::chrono::seconds(*seconds));
}

}  // namespace twinprint
