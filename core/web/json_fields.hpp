#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <boost/json/value.hpp>

namespace twinprint {

// Lenient readers for JSON from outside. A `pointer` is a JSON Pointer, such as "/repository/name".

/// Null for text that is no JSON.
boost::json::value parse_or_null(std::string_view text);

/// A string as it is and a whole number in digits; empty for anything else.
std::string text_at(const boost::json::value& json, std::string_view pointer);

std::optional<std::int64_t> number_at(const boost::json::value& json, std::string_view pointer);

/// Null where there is no array.
const boost::json::array* array_at(const boost::json::value& json, std::string_view pointer);

}  // namespace twinprint
