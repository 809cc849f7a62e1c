#include "core/model/borrowing_notes.hpp"
#include "core/report/formats/json_values.hpp"

namespace twinprint {
namespace {

boost::json::object held_file_json(const HeldFile& file) {
  return {{"submission", to_json(file.submission)}, {"path", to_json(file.path)}};
}

}  // namespace

boost::json::object to_json(const WidespreadFile& file) {
  return {{"name", to_json(usual_name(file))},
          {"lines", file.lines},
          {"counts", file.counts},
          {"holders", json_array(file.holders, held_file_json)}};
}

boost::json::object to_json(const BorrowedMatch& match) {
  return {{"left_out", json_array(match.left_out, held_file_json)}, {"own", held_file_json(match.own)}};
}

boost::json::object to_json(const AllowedCode& code) {
  return {{"number", code.number},
          {"name", to_json(code.name)},
          {"reviewer", to_json(code.allowed.reviewer)},
          {"note", to_json(code.allowed.note)},
          {"time", format_time(code.allowed.time)}};
}

}  // namespace twinprint
