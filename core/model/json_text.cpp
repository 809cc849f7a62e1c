#include "core/model/json_text.hpp"

#include <cmath>
#include <utility>

#include <boost/json/serialize.hpp>
#include <fmt/core.h>

#include "core/util/printable.hpp"

namespace twinprint {
namespace {

namespace json = boost::json;

void append_json_string(std::string& out, json::string_view text) {
  for (const char byte : json::serialize(text)) {
    if (byte == '<') {
      out += "\\u003c";
    } else {
      out += byte;
    }
  }
}

/// Boost would write one half as 5E-1.
void append_json(std::string& out, const json::value& value) {
  const char* separator = "";
  if (const json::object* object = value.if_object()) {
    out += '{';
    for (const auto& member : *object) {
      out += std::exchange(separator, ",");
      append_json_string(out, member.key());
      out += ':';
      append_json(out, member.value());
    }
    out += '}';
  } else if (const json::array* array = value.if_array()) {
    out += '[';
    for (const json::value& item : *array) {
      out += std::exchange(separator, ",");
      append_json(out, item);
    }
    out += ']';
  } else if (const json::string* text = value.if_string()) {
    append_json_string(out, *text);
  } else if (const double* number = value.if_double()) {
    constexpr double six_decimals = 1e6;
    out += std::isfinite(*number) ? fmt::format("{}", std::round(*number * six_decimals) / six_decimals) : "null";
  } else {
    out += json::serialize(value);
  }
}

}  // namespace

json::string to_json(std::string_view text) { return json::string_view(valid_utf8(text)); }

std::string json_text(const json::value& value) {
  std::string text;
  append_json(text, value);
  return text;
}

}  // namespace twinprint
