#pragma once

#include <string>
#include <string_view>

#include <boost/json/array.hpp>
#include <boost/json/object.hpp>
#include <boost/json/value.hpp>

#include "core/model/json_text.hpp"
#include "core/model/report.hpp"

namespace twinprint {

// The parts of a report as docs/output.md describes them. The JSON format and the HTML pages share them.

/// "a", "b" or null.
boost::json::value to_json(Precedence first);
boost::json::object to_json(const Finding& finding);
boost::json::object to_json(const SubmissionSummary& submission);
boost::json::object to_json(const Cluster& cluster);
boost::json::object to_json(const CloneGroup& group);
boost::json::object to_json(const SkippedItem& item);
boost::json::object to_json(const WidespreadFile& file);
boost::json::object to_json(const BorrowedMatch& match);
boost::json::object to_json(const AllowedCode& code);

/// The fields of a report that do not grow with the class.
boost::json::object summary_json(const Report& report);
/// Its date, time zone, starter code and archives.
boost::json::object basis_json(const Report& report);

}  // namespace twinprint
