#include "core/web/json_fields.hpp"

#include <boost/json/parse.hpp>

namespace twinprint {
namespace {

const boost::json::value* value_at(const boost::json::value& json, std::string_view pointer) {
  boost::json::error_code absent;
  return json.find_pointer(pointer, absent);
}

}  // namespace

boost::json::value parse_or_null(std::string_view text) {
  // Forges pass on file names and commit messages that are not UTF-8.
  boost::json::parse_options options;
  options.allow_invalid_utf8 = true;
  boost::json::error_code malformed;
  return boost::json::parse(text, malformed, {}, options);
}

std::string text_at(const boost::json::value& json, std::string_view pointer) {
  if (const auto number = number_at(json, pointer)) {
    return std::to_string(*number);
  }
  const auto* value = value_at(json, pointer);
  return value != nullptr && value->is_string() ? std::string(value->get_string()) : "";
}

std::optional<std::int64_t> number_at(const boost::json::value& json, std::string_view pointer) {
  const auto* value = value_at(json, pointer);
  return value != nullptr && value->is_int64() ? std::optional(value->get_int64()) : std::nullopt;
}

const boost::json::array* array_at(const boost::json::value& json, std::string_view pointer) {
  const auto* value = value_at(json, pointer);
  return value == nullptr ? nullptr : value->if_array();
}

}  // namespace twinprint
