#pragma once

#include <string>
#include <string_view>

#include <boost/json/array.hpp>
#include <boost/json/object.hpp>
#include <boost/json/value.hpp>

#include "core/rank/report.hpp"

namespace twinprint {

// The parts of a report as docs/output.md describes them. The JSON format and the HTML pages share them.

/// A string from any bytes.
boost::json::string to_json(std::string_view text);
/// "a", "b" or null.
boost::json::value to_json(Precedence first);
boost::json::object to_json(const Finding& finding);
boost::json::object to_json(const SubmissionSummary& submission);
boost::json::object to_json(const Cluster& cluster);
boost::json::object to_json(const CloneGroup& group);
boost::json::object to_json(const SkippedItem& item);

/// The fields of a report that do not grow with the class.
boost::json::object summary_json(const Report& report);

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
