#include "core/intake/layouts/attempt_time.hpp"

#include <array>
#include <string>
#include <vector>

#include "core/intake/layouts/name_form.hpp"
#include "core/intake/submitter.hpp"
#include "core/util/text.hpp"

namespace twinprint {
namespace {

/// How the months begin in English, Dutch, German, French, Spanish, Portuguese and Italian.
constexpr auto k_month_beginnings = std::to_array<std::string_view>(
    {"jan ene gen", "feb fev", "mar maa mrt", "apr avr abr", "may mei mai mag", "jun juin giu", "jul juil lug",
     "aug aou ago", "sep set", "oct okt out ott", "nov", "dec dez dic"});

int month_number(std::string_view text) {
  if (const std::optional<int> number = whole_text_as<int>(text)) {
    return *number;
  }
  const std::string word = name_key(text);
  for (std::size_t month = 0; month < k_month_beginnings.size(); ++month) {
    for (const std::string_view beginning : split_at(k_month_beginnings[month], ' ')) {
      if (word.starts_with(beginning)) {
        return static_cast<int>(month) + 1;
      }
    }
  }
  return 1;
}

std::vector<NameForm> make_time_forms() {
  const std::string clock =
      R"((?:\D+(?<hour>\d\d?)\D?(?<minute>\d\d)(?:\D?(?<second>\d\d)(?:\.\d+)?)?(?:\W*(?<half>[ap])\.?\s?m\.?)?)"
      R"(\s*(?<zone>z|utc|(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d))?)?\D*)";
  return {NameForm(R"((?<year>\d{4})\D(?<month>\d\d?)\D(?<day>\d\d?))" + clock),
          NameForm(R"((?:\p{L}+,\s)?(?<month>\p{L}+)\W+(?<day>\d\d?)\W+(?<year>\d{4}))" + clock),
          NameForm(R"(\D*(?<day>\d\d?)\W+(?:de\s)?(?<month>\p{L}+|\d\d?)\D+(?<year>\d{4}))" + clock)};
}

AttemptTime time_of_fields(NameForm::Fields fields) {
  namespace chrono = std::chrono;
  const auto number = [&](const char* field) { return whole_text_as<int>(fields[field]).value_or(0); };
  const std::string half = lower_case(fields["half"]);
  const int hour = half.empty() ? number("hour") : number("hour") % 12 + (half == "p" ? 12 : 0);
  const chrono::year_month_day date = chrono::year(number("year")) / month_number(fields["month"]) / number("day");
  if (!date.ok()) {
    return {};
  }
  const chrono::minutes offset = chrono::hours(number("hours")) + chrono::minutes(number("minutes"));
  const Timestamp time = chrono::sys_days(date) + chrono::hours(hour) + chrono::minutes(number("minute")) +
                         chrono::seconds(number("second")) + (fields["sign"] == "-" ? offset : -offset);
  return {.rank = time.time_since_epoch().count(),
          .moment = fields["zone"].empty() ? std::nullopt : std::optional(time)};
}

}  // namespace

AttemptTime read_attempt_time(std::string_view text) {
  static const std::vector<NameForm> forms = make_time_forms();
  static const NameForm numbered(R"(\D*(?<number>\d+)\D*)");
  if (const auto fields = numbered.match(text)) {
    return {.rank = whole_text_as<std::int64_t>(fields->at("number")).value_or(0)};
  }
  for (const NameForm& form : forms) {
    if (auto fields = form.match(text)) {
      return time_of_fields(std::move(*fields));
    }
  }
  return {};
}

}  // namespace twinprint
