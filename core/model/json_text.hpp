#pragma once

#include <string>
#include <string_view>

#include <boost/json/value.hpp>

namespace twinprint {

/// A string from any bytes.
boost::json::string to_json(std::string_view text);

template <typename Range, typename Convert>
boost::json::array json_array(const Range& items, Convert convert) {
  boost::json::array array;
  for (const auto& item : items) {
    array.emplace_back(convert(item));
  }
  return array;
}

/// On one line, with plain decimals. `<` is escaped, so that the text may stand inside an HTML script element.
std::string json_text(const boost::json::value& value);

}  // namespace twinprint
