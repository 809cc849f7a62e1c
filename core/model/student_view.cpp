#include "core/model/student_view.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include <boost/json/parse.hpp>

#include "core/model/json_text.hpp"
#include "core/util/error.hpp"
#include "core/util/printable.hpp"

namespace twinprint {
namespace {

std::vector<OwnLines> merged_lines(std::vector<OwnLines> ranges) {
  std::ranges::sort(ranges);
  std::vector<OwnLines> merged;
  for (OwnLines& range : ranges) {
    OwnLines* open = merged.empty() || merged.back().path != range.path ? nullptr : &merged.back();
    if (open == nullptr || std::pair(range.cell, range.first) > std::pair(open->last_cell, open->last + 1)) {
      merged.push_back(std::move(range));
    } else if (std::tie(range.last_cell, range.last) > std::tie(open->last_cell, open->last)) {
      open->last_cell = range.last_cell;
      open->last = range.last;
    }
  }
  return merged;
}

boost::json::object own_lines_json(const OwnLines& lines) {
  boost::json::object object{{"path", to_json(lines.path)}, {"first", lines.first}, {"last", lines.last}};
  if (lines.cell != 0) {
    object["cell"] = lines.cell;
    object["last_cell"] = lines.last_cell;
  }
  return object;
}

OwnLines read_own_lines(const boost::json::object& object) {
  const auto number_or = [&](std::string_view key, std::uint32_t fallback) {
    return object.contains(key) ? object.at(key).to_number<std::uint32_t>() : fallback;
  };
  OwnLines lines{.path = std::string(object.at("path").as_string()),
                 .cell = number_or("cell", 0),
                 .first = number_or("first", 0),
                 .last = number_or("last", 0)};
  lines.last_cell = number_or("last_cell", lines.cell);
  if (lines.path.empty() || lines.first == 0 || lines.last == 0 ||
      std::tie(lines.last_cell, lines.last) < std::tie(lines.cell, lines.first)) {
    throw Error("it holds a bad range of lines");
  }
  return lines;
}

Verdict read_verdict(std::string_view name) {
  for (const Verdict verdict : {Verdict::clear, Verdict::similar, Verdict::refused}) {
    if (name == name_of(verdict)) {
      return verdict;
    }
  }
  throw Error("its verdict is unknown");
}

}  // namespace

std::string_view name_of(Disclose disclose) {
  return std::array{"none", "verdict", "lines"}.at(static_cast<std::size_t>(disclose));
}

std::string_view name_of(Policy policy) {
  return std::array{"record", "warn", "reject"}.at(static_cast<std::size_t>(policy));
}

std::string_view name_of(Verdict verdict) {
  return std::array{"clear", "similar", "refused"}.at(static_cast<std::size_t>(verdict));
}

Verdict verdict_on_match(Policy policy, Disclose disclose, bool past_reject_threshold) {
  if (policy == Policy::reject && past_reject_threshold) {
    return Verdict::refused;
  }
  return policy == Policy::record || disclose == Disclose::none ? Verdict::clear : Verdict::similar;
}

StudentView StudentView::of(std::span<const Region> own, Policy policy, Disclose disclose, bool past_reject_threshold) {
  StudentView view;
  view.m_verdict = own.empty() ? Verdict::clear : verdict_on_match(policy, disclose, past_reject_threshold);
  if (view.m_verdict != Verdict::clear && disclose == Disclose::lines) {
    for (const Region& region : own) {
      view.m_lines.push_back({.path = valid_utf8(region.path),
                              .cell = region.first.cell,
                              .first = region.first.line,
                              .last = region.last.line,
                              .last_cell = region.last.cell});
    }
    view.m_lines = merged_lines(std::move(view.m_lines));
  }
  return view;
}

void StudentView::add(const StudentView& other) {
  m_verdict = std::max(m_verdict, other.m_verdict);
  m_lines.insert(m_lines.end(), other.m_lines.begin(), other.m_lines.end());
  m_lines = merged_lines(std::move(m_lines));
}

std::string StudentView::to_json() const {
  return json_text(
      boost::json::object{{"verdict", name_of(m_verdict)}, {"lines", json_array(m_lines, own_lines_json)}});
}

StudentView StudentView::from_json(std::string_view json) {
  try {
    const boost::json::value value = boost::json::parse(json);
    StudentView view;
    view.m_verdict = read_verdict(value.as_object().at("verdict").as_string());
    for (const boost::json::value& lines : value.as_object().at("lines").as_array()) {
      view.m_lines.push_back(read_own_lines(lines.as_object()));
    }
    if (view.m_verdict == Verdict::clear && !view.m_lines.empty()) {
      throw Error("it is clear but has lines");
    }
    view.m_lines = merged_lines(std::move(view.m_lines));
    return view;
  } catch (const std::exception& error) {
    throw Error("cannot read the result of a check ({}); it is damaged or from a later twinprint", error.what());
  }
}

}  // namespace twinprint
